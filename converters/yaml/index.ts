import { defineConverter, defineFormat, type Plugin } from 'chainbook/plugin';
import { detectYaml } from './detect.ts';
import { toJsonOptions, yamlOutputOptions } from './options.ts';
import { yamlSample } from './sample.ts';

export const yaml: Plugin = {
  formats: [
    defineFormat({ id: 'yaml', title: 'YAML', extensions: ['yaml', 'yml'], detect: detectYaml, sample: yamlSample }),
  ],
  converters: [
    defineConverter({
      id: 'yaml-to-json',
      title: 'YAML to JSON',
      description: 'Reads one or several YAML documents, and resolves their anchors, merge keys and tags.',
      from: 'yaml',
      to: 'json',
      options: toJsonOptions,
      load: async () => (await import('./to-json.ts')).yamlToJson,
    }),
    defineConverter({
      id: 'json-to-yaml',
      title: 'JSON to YAML',
      description: 'Writes YAML that means the same to readers of YAML 1.1 and 1.2.',
      from: 'json',
      to: 'yaml',
      options: yamlOutputOptions,
      load: async () => (await import('./from-json.ts')).jsonToYaml,
    }),
  ],
};
