export const perlSample = String.raw`use strict;
use warnings;
use JSON::PP;
use constant MINUTE => 60;

my $host     = 'shop.example.com';
my %defaults = (timeout => 5 * MINUTE, retries => 3);

our $config = {
    name     => "Harbour Books ($host)",
    open     => JSON::PP::true,
    regions  => [qw(north south islands)],
    database => { %defaults, retries => 10, password => undef },
    orders   => [
        bless({ id => 9007199254740993, zip => '00501', total => 42.50 }, 'Shop::Order'),
        bless({ id => 9007199254740994, zip => '10115', total => 8.75 },  'Shop::Order'),
    ],
    footer => <<~"END",
        Thank you for your order.
        Questions? Write to help\@$host.
        END
};

1;
`;
