// Drives Eclipse's language server, the one in VS Code, over its standard streams.
import { spawn } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

export async function open(server, project) {
  const launcher = readdirSync(`${server}/plugins`).find((name) => name.startsWith('org.eclipse.equinox.launcher_'));
  const child = spawn(`${process.env.JDK_25}/bin/java`, [
    '-Declipse.application=org.eclipse.jdt.ls.core.id1', '-Declipse.product=org.eclipse.jdt.ls.core.product',
    '-Dosgi.bundles.defaultStartLevel=4', '--add-modules=ALL-SYSTEM', '-XX:TieredStopAtLevel=1',
    '--add-opens=java.base/java.util=ALL-UNNAMED', '--add-opens=java.base/java.lang=ALL-UNNAMED',
    '-jar', `${server}/plugins/${launcher}`, '-configuration', `${server}/config_linux`, '-data', `${project}.workspace`,
  ], { stdio: ['pipe', 'pipe', 'ignore'] });
  process.on('exit', () => child.kill());

  const problems = new Map();
  const waiting = new Map();
  let pending = Buffer.alloc(0);
  let lastId = 0;
  const send = (message) => {
    const text = JSON.stringify({ jsonrpc: '2.0', ...message });
    child.stdin.write(`Content-Length: ${Buffer.byteLength(text)}\r\n\r\n${text}`);
  };
  const answerTo = (key) => new Promise((done) => waiting.set(key, done));
  const request = (method, params) => {
    send({ id: ++lastId, method, params });
    return answerTo(lastId);
  };
  const receive = ({ id, method, params, result }) => {
    if (!method) {
      waiting.get(id)(result);
    } else if (id !== undefined) {
      send({ id, result: null });
    } else if (method === 'language/status') {
      waiting.get(params.type)?.();
    } else if (method === 'textDocument/publishDiagnostics') {
      problems.set(params.uri, params.diagnostics);
    }
  };
  child.stdout.on('data', (chunk) => {
    pending = Buffer.concat([pending, chunk]);
    for (let end; (end = pending.indexOf('\r\n\r\n')) >= 0; ) {
      const stop = end + 4 + Number(/Content-Length: (\d+)/.exec(pending.subarray(0, end))[1]);
      if (pending.length < stop) return;
      receive(JSON.parse(pending.subarray(end + 4, stop)));
      pending = pending.subarray(stop);
    }
  });

  const ready = answerTo('ServiceReady');
  const settings = { java: { import: { gradle: { enabled: false }, maven: { offline: { enabled: true } } } } };
  await request('initialize', {
    rootUri: pathToFileURL(project).href, capabilities: {}, initializationOptions: { settings },
  });
  send({ method: 'initialized', params: {} });
  await ready;

  const errors = () => [...problems].flatMap(([uri, list]) => list
    .filter((problem) => problem.severity === 1)
    .map((problem) => `${basename(uri)}:${problem.range.start.line + 1}: ${problem.message}`));
  return {
    /** Changes a file and tells the server, as saving it does. */
    save(name, from, to) {
      const file = resolve(project, name);
      writeFileSync(file, readFileSync(file, 'utf8').replaceAll(from, to));
      send({ method: 'workspace/didChangeWatchedFiles', params: { changes: [{ uri: pathToFileURL(file).href, type: 2 }] } });
    },
    /** Builds incrementally until an error matches each pattern or, with no pattern, until there is no error. */
    async expect(...patterns) {
      for (let tries = 0; tries < 20; tries++) {
        await request('java/buildWorkspace', false);
        await new Promise((done) => setTimeout(done, 1500));
        const shown = errors();
        if (patterns.length ? patterns.every((pattern) => shown.some((line) => pattern.test(line))) : !shown.length) {
          console.log(shown.join('\n') || 'No error');
          return;
        }
      }
      throw new Error(`Expected ${patterns.join(' and ') || 'no error'}, but the editor shows:\n${errors().join('\n')}`);
    },
    close: () => child.kill(),
  };
}
