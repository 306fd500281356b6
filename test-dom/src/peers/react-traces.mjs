// Generates random component programs, runs each on React and records what React did.
// Usage: node react-traces.mjs FIRST_SEED COUNT > traces.jsonl   (format: ../test/resources/conformance/README.md)
import { JSDOM } from "jsdom";
import { dice } from "./dice.mjs";

const { window } = new JSDOM("<!doctype html><body>");
Object.assign(globalThis, { window, document: window.document, navigator: window.navigator, IS_REACT_ACT_ENVIRONMENT: true });
const React = await import("react");
const { createRoot } = await import("react-dom/client");
const h = React.createElement;

function generate(d, depth) {
  const components = {};
  for (let level = 0; level <= depth; level++) {
    for (const letter of level ? "ab" : "a") {
      const hooks = [], values = ["p"], states = [];
      const value = (hook) => { hooks.push(hook); values.push(hook.id); };
      const some = () => values.filter(() => d.chance(0.4));
      for (let i = 0, n = 1 + d.int(2); i < n; i++) { value({ use: "state", id: `s${i}`, init: d.int(3) }); states.push(`s${i}`); }
      if (d.chance(0.4)) value({ use: "reducer", id: "r", init: d.int(3) });
      if (level && d.chance(0.5)) value({ use: "context", id: "c" });
      if (d.chance(0.5)) value({ use: "memo", id: "m", deps: some() });
      for (let i = 0, n = 1 + d.int(depth ? 3 : 5); i < n; i++) {
        const use = d.pick(["effect", "effect", "layoutEffect", "layoutEffect", "insertionEffect"]);
        const hook = { use, id: `e${i}`, deps: d.chance(0.25) ? null : some() };
        if (use !== "insertionEffect" && d.chance(0.2)) hook.raise = { state: d.pick(states), below: 1 + d.int(3) };
        hooks.push(hook);
      }
      const component = { hooks, children: [] };
      if (level < depth) {
        for (let i = 0, n = 1 + d.int(3); i < n; i++) {
          const child = { key: `k${i}`, type: `x-${d.pick(["a", "b"])}${level + 1}`, prop: d.pick(values) };
          if (d.chance(0.5)) child.unless = d.pick(values);
          component.children.push(child);
        }
        if (d.chance(0.5)) component.rotate = d.pick(values);
        if (d.chance(0.5)) component.provide = d.pick(values);
      }
      components[`x-${letter}${level}`] = component;
    }
  }
  return components;
}

async function record(seed) {
  const d = dice(seed);
  const components = generate(d, seed % 3);
  const Context = React.createContext(0);
  const live = new Map();
  let log = [];
  const types = {};
  for (const [tag, spec] of Object.entries(components)) {
    types[tag] = React.memo(function Component({ path, p }) {
      const v = { p }, setters = {};
      for (const hook of spec.hooks) {
        const deps = hook.deps?.map((id) => v[id]);
        if (hook.use === "state") [v[hook.id], setters[hook.id]] = React.useState(hook.init);
        else if (hook.use === "reducer") [v[hook.id], setters[hook.id]] = React.useReducer((s, a) => (2 * s + a) % 5, hook.init);
        else if (hook.use === "context") v[hook.id] = React.useContext(Context);
        else if (hook.use === "memo") v[hook.id] = React.useMemo(() => Object.values(v).reduce((a, b) => a + b) % 4, deps);
        else {
          const use = { effect: React.useEffect, layoutEffect: React.useLayoutEffect, insertionEffect: React.useInsertionEffect }[hook.use];
          const seen = Object.values(v).join(",");
          use(() => {
            log.push(`run ${path} ${hook.id} ${seen}`);
            if (hook.raise && v[hook.raise.state] < hook.raise.below) setters[hook.raise.state](v[hook.raise.state] + 1);
            return () => { log.push(`clean ${path} ${hook.id} ${seen}`); };
          }, deps);
        }
      }
      React.useEffect(() => { live.set(path, setters); return () => { live.delete(path); }; }, []);
      let children = spec.children.filter((c) => !c.unless || v[c.unless] % 3 !== 0);
      if (spec.rotate && children.length) {
        const by = v[spec.rotate] % children.length;
        children = [...children.slice(by), ...children.slice(0, by)];
      }
      const body = h(tag, null, `[${path}=${Object.values(v).join(",")}]`,
        children.map((c) => h(types[c.type], { key: c.key, path: `${path}/${c.key}`, p: v[c.prop] })));
      return spec.provide ? h(Context, { value: v[spec.provide] }, body) : body;
    });
  }
  const container = document.createElement("div");
  const root = createRoot(container);
  const steps = [];
  const step = async (description, action) => {
    log = [];
    await React.act(async () => action());
    steps.push({ ...description, log, text: container.textContent });
  };
  const render = (p) => step({ do: "render", p }, () => root.render(h(types["x-a0"], { path: "root", p })));
  await render(d.int(4));
  for (let i = 0; i < 6; i++) {
    if (d.chance(0.25)) { await render(d.int(4)); continue; }
    const updates = Array.from({ length: 1 + d.int(3) }, () => {
      const at = d.chance(0.4) ? "root" : d.pick([...live.keys()].sort());
      const id = d.pick(Object.keys(live.get(at)));
      return { at, id, [id === "r" ? "dispatch" : d.pick(["set", "add"])]: d.int(4) };
    });
    await step({ do: "update", updates }, () => {
      for (const u of updates) live.get(u.at)[u.id]("add" in u ? (s) => (s + u.add) % 4 : u.set ?? u.dispatch);
    });
  }
  await step({ do: "unmount" }, () => root.unmount());
  return { name: `case-${seed}`, components, steps };
}

const [first, count] = process.argv.slice(2).map(Number);
for (let seed = first; seed < first + count; seed++) console.log(JSON.stringify(await record(seed)));
