// The library itself, in Pyodide. It answers an explorer's settings with all that the page shows.

const PROGRAM = `
import functools, json
from bracing_lib.views import explorers
made = functools.cache(lambda name: getattr(explorers, name)())
lambda name, settings: json.dumps(made(name).shown(json.loads(settings)))
`;

/** @type {(name: string, settings: string) => string} */
let draw;

/** @param {{folder: string, packages: string[], sizes: Record<string, number>}} python */
async function start({ folder, packages, sizes }) {
  const whole = Object.values(sizes).reduce((sum, size) => sum + size);
  const network = fetch;
  let arrived = 0;
  let told = 0;
  const counted = () =>
    new TransformStream({
      transform(chunk, onward) {
        arrived += chunk.length;
        const percent = Math.min(Math.floor((100 * arrived) / whole), 99);
        if (percent > told) postMessage({ percent: (told = percent) });
        onward.enqueue(chunk);
      },
    });
  self.fetch = async (input, options) => {
    const response = await network(input, options).catch(() => null);
    if (response?.ok && response.body) return new Response(response.body.pipeThrough(counted()), response);
    const error = `${String(input).split("/").pop()} is missing or damaged`;
    postMessage({ error }); // Pyodide would wait for ever, or carry on without it
    throw new Error(error);
  };
  const { loadPyodide } = await import(`${folder}pyodide.mjs`);
  const pyodide = await loadPyodide({ indexURL: folder, packageBaseUrl: folder, packages, stdout() {} });
  draw = pyodide.runPython(PROGRAM);
}

onmessage = async ({ data }) => {
  try {
    if (data.python) await start(data.python);
    postMessage({ answer: data.python ? "null" : draw(data.name, JSON.stringify(data.settings)) });
  } catch (error) {
    postMessage({ [data.python ? "error" : "refusal"]: String(error).trim().split("\n").pop() });
  }
};
