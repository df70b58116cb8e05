import { descriptorFacts, FIELD_TYPES } from './descriptor.ts';
import { enumOf, feature, fields, lifetime, opaque } from './facts.ts';

export const DESCRIPTOR_PATH = 'google/protobuf/descriptor.proto';

const WELL_KNOWN = 'syntax = "proto3"; package google.protobuf;';
const WRAPPED = ['Double', 'Float', 'Int64', 'UInt64', 'Int32', 'UInt32', 'Bool', 'String', 'Bytes'];
const INSTANT = fields('int64', 'seconds') + fields('int32', 'nanos');

/** A file in the package `name` that adds the option `field` of type `type` to a message of descriptor.proto. */
function extension(name: string, target: string, type: string, field: string, body: string, since?: string): string {
  const declaration = `${type} ${field} ${since ? `[${lifetime(since)}]` : ''};`;
  return `package ${name}; import "${DESCRIPTOR_PATH}";
    extend google.protobuf.${target} { ${declaration} } message ${type} { ${body} }`;
}

const FILES: Record<string, string> = {
  any: `${WELL_KNOWN} message Any { ${fields('string', 'type_url')} ${fields('bytes', 'value')} }`,
  duration: `${WELL_KNOWN} message Duration { ${INSTANT} }`,
  timestamp: `${WELL_KNOWN} message Timestamp { ${INSTANT} }`,
  empty: `${WELL_KNOWN} message Empty { reserved 1 to max; }`,
  field_mask: `${WELL_KNOWN} message FieldMask { ${fields('repeated string', 'paths')} }`,
  source_context: `${WELL_KNOWN} message SourceContext { ${fields('string', 'file_name')} }`,
  wrappers:
    WELL_KNOWN + WRAPPED.map((name) => `message ${name}Value { ${fields(name.toLowerCase(), 'value')} }`).join(''),
  struct: `${WELL_KNOWN} ${enumOf('NullValue', 'NULL_VALUE')}
    message Struct { ${fields('map<string, Value>', 'fields')} }
    message ListValue { ${fields('repeated Value', 'values')} }
    message Value { oneof kind {
      ${fields('NullValue', 'null_value')} ${fields('double', 'number_value')} ${fields('string', 'string_value')}
      ${fields('bool', 'bool_value')} ${fields('Struct', 'struct_value')} ${fields('ListValue', 'list_value')}
    } }`,
  api: `${WELL_KNOWN} ${opaque('Api Method Mixin')}`,
  type: `${WELL_KNOWN} ${opaque('Type Enum EnumValue Option')} ${enumOf('Syntax', 'PROTO2 PROTO3 EDITIONS', 'SYNTAX_')}
    message Field {
      ${enumOf('Kind', `UNKNOWN ${FIELD_TYPES}`, 'TYPE_')}
      ${enumOf('Cardinality', 'UNKNOWN OPTIONAL REQUIRED REPEATED', 'CARDINALITY_')}
    }`,
  descriptor: `package google.protobuf; ${descriptorFacts}`,
  'compiler/plugin': `package google.protobuf.compiler; ${opaque('Version CodeGeneratorRequest')}
    message CodeGeneratorResponse {
      ${opaque('File')} ${enumOf('Feature', 'NONE PROTO3_OPTIONAL SUPPORTS_EDITIONS', 'FEATURE_')}
    }`,
  cpp_features: extension(
    'pb',
    'FeatureSet',
    'CppFeatures',
    'cpp = 1000',
    `${feature('bool', 'legacy_closed_enum', 'FILE FIELD', '2023')}
    ${feature('StringType', 'string_type', 'FILE FIELD', '2023')}
    ${enumOf('StringType', 'STRING_TYPE_UNKNOWN VIEW CORD STRING')}
    ${feature('bool', 'enum_name_uses_string_view', 'FILE ENUM', '2024')}`,
  ),
  java_features: extension(
    'pb',
    'FeatureSet',
    'JavaFeatures',
    'java = 1001',
    `${feature('bool', 'legacy_closed_enum', 'FILE FIELD', '2023')}
    ${feature('Utf8Validation', 'utf8_validation', 'FILE FIELD', '2023')}
    ${enumOf('Utf8Validation', 'UTF8_VALIDATION_UNKNOWN DEFAULT VERIFY')}
    ${feature('bool', 'large_enum', 'FILE ENUM', '2024')}
    ${feature('NestInFileClassFeature.NestInFileClass', 'nest_in_file_class', 'MESSAGE ENUM SERVICE', '2024')}
    message NestInFileClassFeature { ${enumOf('NestInFileClass', 'NEST_IN_FILE_CLASS_UNKNOWN NO YES')} }`,
  ),
  go_features: extension(
    'pb',
    'FeatureSet',
    'GoFeatures',
    'go = 1002',
    `${feature('bool', 'legacy_unmarshal_json_enum', 'FILE ENUM', '2023')}
    ${feature('APILevel', 'api_level', 'FILE MESSAGE', '2023')}
    ${enumOf('APILevel', 'LEVEL_UNSPECIFIED OPEN HYBRID OPAQUE', 'API_')}
    ${feature('StripEnumPrefix', 'strip_enum_prefix', 'FILE ENUM ENUM_ENTRY', '2024')}
    ${enumOf('StripEnumPrefix', 'UNSPECIFIED KEEP GENERATE_BOTH STRIP', 'STRIP_ENUM_PREFIX_')}
    ${feature('OptimizeModeFeature.OptimizeMode', 'optimize_mode', 'FILE MESSAGE', '2024')}
    message OptimizeModeFeature { ${enumOf('OptimizeMode', 'OPTIMIZE_MODE_UNSPECIFIED SPEED CODE_SIZE')} }`,
  ),
  c_sharp_features: extension(
    'pb',
    'FeatureSet',
    'CSharpFeatures',
    'csharp = 1004',
    feature('bool', 'nullable_reference_types', 'FILE MESSAGE FIELD', '2026'),
  ),
  cpp_file_options: extension(
    'pb.file',
    'FileOptions',
    'CppFileOptions',
    'cpp = 990',
    fields('string', 'namespace'),
    '2026',
  ),
  json_enumvalue_options: extension(
    'pb.enumvalue',
    'EnumValueOptions',
    'JsonEnumValueOptions',
    'json = 998',
    fields('string', 'string'),
    '2026',
  ),
};

/** The files that come with the compilers, by import path, cut down to what the checks need. */
export const builtInSources: ReadonlyMap<string, string> = new Map(
  Object.entries({ ...FILES, cpp_options: FILES.cpp_file_options, json_options: FILES.json_enumvalue_options }).map(
    ([name, source]) => [`google/protobuf/${name}.proto`, source],
  ),
);
