// Usage: node edits.mjs SERVER PROJECT plugin|processor
import { open } from './editor.mjs';

const [server, project, setup] = process.argv.slice(2);
const note = 'src/main/openapi/note.yaml';
const annotation = 'src/main/java/com/example/notes/package-info.java';
const editor = await open(server, project);
// Without the plugin, the editor does not know that the client depends on the description.
const saveDescription = (from, to) => {
  editor.save(note, from, to);
  if (setup === 'processor') editor.save(annotation, 'OpenApiClient;', 'OpenApiClient; ');
};
await editor.expect();

saveDescription('text', 'words');
await editor.expect(/^Main\.java:\d+: The method text\(String\) is undefined/);
saveDescription('words', 'text');
await editor.expect();

saveDescription('text: {type: string}', 'text: {$ref: absent.yaml}');
await editor.expect(/note\.yaml:5:\d+: .*absent\.yaml/);
saveDescription('{$ref: absent.yaml}', '{type: string}');
await editor.expect();

editor.save(annotation, 'notes.yaml', 'notse.yaml');
await editor.expect(/Cannot find 'notse\.yaml'/);
editor.save(annotation, 'notse.yaml', 'notes.yaml');
await editor.expect();
editor.close();
