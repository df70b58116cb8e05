import { declaredRange, enumOf, feature, fields, lifetime, opaque } from './facts.ts';

const EVERYWHERE = 'FILE EXTENSION_RANGE MESSAGE FIELD ONEOF ENUM ENUM_ENTRY SERVICE METHOD';

function options(name: string, body: string, ownExtensions = 'extensions 990 to 998;'): string {
  const features = fields('FeatureSet', 'features', lifetime('2023'));
  return `message ${name}Options { ${body} ${features} ${ownExtensions} extensions 1000 to max; }`;
}

export const FIELD_TYPES = `DOUBLE FLOAT INT64 UINT64 INT32 FIXED64 FIXED32 BOOL STRING GROUP MESSAGE BYTES UINT32 ENUM
  SFIXED32 SFIXED64 SINT32 SINT64`;

/** What a checker has to know of descriptor.proto: the names of its types, and the options with their rules. */
export const descriptorFacts = `
  ${options(
    'File',
    `${fields('string', 'java_package java_outer_classname go_package objc_class_prefix csharp_namespace swift_prefix')}
    ${fields('string', 'php_class_prefix php_namespace php_metadata_namespace ruby_package')}
    ${fields('bool', 'deprecated java_generate_equals_and_hash cc_generic_services java_generic_services')}
    ${fields('bool', 'py_generic_services')}
    ${fields('bool', 'java_string_check_utf8', lifetime('PROTO2', '2023'))}
    ${fields('bool', 'java_multiple_files', lifetime('PROTO2', '2024'))}
    ${fields('bool', 'cc_enable_arenas', lifetime('PROTO2', '2026'))}
    ${fields('OptimizeMode', 'optimize_for')} ${enumOf('OptimizeMode', 'SPEED CODE_SIZE LITE_RUNTIME')}`,
    declaredRange('990 to 998', '990 pb.file.cpp pb.file.CppFileOptions'),
  )}
  ${options(
    'Message',
    `${fields('bool', 'deprecated message_set_wire_format no_standard_descriptor_accessor map_entry')}
    ${fields('bool', 'deprecated_legacy_json_field_conflicts')}`,
  )}
  ${options(
    'Field',
    `${fields('bool', 'deprecated lazy unverified_lazy weak debug_redact')}
    ${fields('bool', 'packed', lifetime('PROTO2', '2023'))}
    ${fields('CType', 'ctype', lifetime('PROTO2', '2024'))} ${enumOf('CType', 'STRING CORD STRING_PIECE')}
    ${fields('JSType', 'jstype')} ${enumOf('JSType', 'NORMAL STRING NUMBER', 'JS_')}
    ${fields('OptionRetention', 'retention')} ${enumOf('OptionRetention', 'UNKNOWN RUNTIME SOURCE', 'RETENTION_')}
    ${fields('repeated OptionTargetType', 'targets')}
    ${enumOf('OptionTargetType', `UNKNOWN ${EVERYWHERE}`, 'TARGET_TYPE_')}
    ${fields('repeated EditionDefault', 'edition_defaults')}
    message EditionDefault { ${fields('Edition', 'edition')} ${fields('string', 'value')} }
    ${fields('FeatureSupport', 'feature_support')}
    message FeatureSupport {
      ${fields('Edition', 'edition_introduced edition_deprecated edition_removed')}
      ${fields('string', 'deprecation_warning removal_error')}
    }`,
  )}
  ${options(
    'ExtensionRange',
    `${fields('repeated Declaration', 'declaration')}
    message Declaration {
      ${fields('int32', 'number')} ${fields('string', 'full_name type')} ${fields('bool', 'reserved repeated')}
    }
    ${fields('VerificationState', 'verification')} ${enumOf('VerificationState', 'DECLARATION UNVERIFIED')}`,
  )}
  ${options('Oneof', '')}
  ${options('Enum', fields('bool', 'deprecated allow_alias deprecated_legacy_json_field_conflicts'))}
  ${options(
    'EnumValue',
    `${fields('bool', 'deprecated debug_redact')} ${fields('FieldOptions.FeatureSupport', 'feature_support')}`,
    declaredRange('990 to 998', '998 pb.enumvalue.json pb.enumvalue.JsonEnumValueOptions'),
  )}
  ${options('Service', fields('bool', 'deprecated'))}
  ${options(
    'Method',
    `${fields('bool', 'deprecated')} ${fields('IdempotencyLevel', 'idempotency_level')}
    ${enumOf('IdempotencyLevel', 'IDEMPOTENCY_UNKNOWN NO_SIDE_EFFECTS IDEMPOTENT')}`,
  )}

  message FeatureSet {
    ${feature('FieldPresence', 'field_presence', 'FILE FIELD', '2023')}
    ${enumOf('FieldPresence', 'EXPLICIT IMPLICIT LEGACY_REQUIRED')}
    ${feature('EnumType', 'enum_type', 'FILE ENUM', '2023')} ${enumOf('EnumType', 'OPEN CLOSED')}
    ${feature('RepeatedFieldEncoding', 'repeated_field_encoding', 'FILE FIELD', '2023')}
    ${enumOf('RepeatedFieldEncoding', 'PACKED EXPANDED')}
    ${feature('Utf8Validation', 'utf8_validation', 'FILE FIELD', '2023')} ${enumOf('Utf8Validation', 'VERIFY NONE')}
    ${feature('MessageEncoding', 'message_encoding', 'FILE FIELD', '2023')}
    ${enumOf('MessageEncoding', 'LENGTH_PREFIXED DELIMITED')}
    ${feature('JsonFormat', 'json_format', 'FILE MESSAGE ENUM', '2023')}
    ${enumOf('JsonFormat', 'ALLOW LEGACY_BEST_EFFORT')}
    ${feature('EnforceNamingStyle', 'enforce_naming_style', EVERYWHERE, '2024')}
    ${enumOf('EnforceNamingStyle', 'STYLE2024 STYLE_LEGACY STYLE2026')}
    ${feature('VisibilityFeature.DefaultSymbolVisibility', 'default_symbol_visibility', 'FILE', '2024')}
    message VisibilityFeature { ${enumOf('DefaultSymbolVisibility', 'EXPORT_ALL EXPORT_TOP_LEVEL LOCAL_ALL STRICT')} }
    ${feature('ProtoLimitsFeature.EnforceProtoLimits', 'enforce_proto_limits', 'MESSAGE FIELD ONEOF ENUM', '2026')}
    message ProtoLimitsFeature { ${enumOf('EnforceProtoLimits', 'LEGACY_NO_EXPLICIT_LIMITS PROTO_LIMITS2026')} }
    ${declaredRange(
      '1000 to 9994',
      '1000 pb.cpp pb.CppFeatures',
      '1001 pb.java pb.JavaFeatures',
      '1002 pb.go pb.GoFeatures',
      '1003 pb.python pb.PythonFeatures',
      '1004 pb.csharp pb.CSharpFeatures',
      '1100 imp.impress_feature_set imp.ImpressFeatureSet',
      '9989 pb.java_mutable pb.JavaMutableFeatures',
      '9990 pb.proto1 pb.Proto1Features',
    )}
    extensions 9995 to 10000;
  }

  ${opaque('FileDescriptorSet FileDescriptorProto OneofDescriptorProto EnumValueDescriptorProto')}
  ${opaque('ServiceDescriptorProto MethodDescriptorProto')}
  message DescriptorProto { ${opaque('ExtensionRange ReservedRange')} }
  message FieldDescriptorProto {
    ${enumOf('Type', FIELD_TYPES, 'TYPE_')} ${enumOf('Label', 'OPTIONAL REPEATED REQUIRED', 'LABEL_')}
  }
  message EnumDescriptorProto { ${opaque('EnumReservedRange')} }
  message UninterpretedOption { ${opaque('NamePart')} }
  message FeatureSetDefaults { ${opaque('FeatureSetEditionDefault')} }
  message SourceCodeInfo { ${opaque('Location')} }
  message GeneratedCodeInfo { message Annotation { ${enumOf('Semantic', 'NONE SET ALIAS')} } }
  ${enumOf('SymbolVisibility', 'UNSET LOCAL EXPORT', 'VISIBILITY_')}
  ${enumOf(
    'Edition',
    `UNKNOWN LEGACY PROTO2 PROTO3 2023 2024 2026 UNSTABLE MAX
    1_TEST_ONLY 2_TEST_ONLY 99997_TEST_ONLY 99998_TEST_ONLY 99999_TEST_ONLY`,
    'EDITION_',
  )}`;
