export const yamlSample = `# Anchors and merge keys are resolved, and every digit is kept.
shop: Harbour Books
accountId: 9007199254740993
openedOn: 2019-05-02
branches:
  - &main
    city: Bergen
    postcode: '5003'
    currency: NOK
    taxRate: 25.0
    open: true
    services: [pickup, gift wrap]
  - <<: *main
    city: Oslo
    postcode: '0150'
    services: [pickup]
notice: |
  Closed on public holidays.
  Orders ship the next working day.
`;
