// @ts-check
// Real Lua: Debian's packages, unpacked and not installed.
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, lstatSync, mkdirSync, readdirSync, readFileSync } from "node:fs";
import { inRepository } from "../harness/servers.js";

const PACKAGES = [
  "lua-argparse",
  "lua-busted",
  "lua-check",
  "lua-cliargs",
  "lua-dkjson",
  "lua-http",
  "lua-inspect",
  "lua-lgi",
  "lua-luassert",
  "lua-moses",
  "lua-penlight",
  "lua-resty-core",
  "lua-say",
  "lua-socket",
  "luarocks",
  "neovim-runtime",
];

/** @param {string} name */
function unpacked(name) {
  const folder = inRepository(`loadtests/target/lua/${name}`);
  if (!existsSync(`${folder}/usr`)) {
    mkdirSync(folder, { recursive: true });
    execFileSync("sh", ["-c", 'apt-get download "$0" && dpkg --extract ./*.deb .', name], {
      cwd: folder,
      stdio: "pipe",
    });
  }
  return folder;
}

/**
 * A bundle for each package: the modules that luac 5.4 accepts, under the paths that `require` uses.
 * @returns {import("../harness/measure.js").Bundle[]}
 */
export function luaBundles() {
  return PACKAGES.map((name) => {
    const folder = unpacked(name);
    /** @type {Map<string, string>} */
    const modules = new Map();
    for (const path of readdirSync(folder, { recursive: true, encoding: "utf8" }).sort()) {
      const module = /^usr\/share\/(?:lua\/5\.\d|nvim\/runtime\/lua)\/(.*\.lua)$/.exec(path)?.[1];
      const file = `${folder}/${path}`;
      if (module && lstatSync(file).isFile() && spawnSync("luac5.4", ["-p", file]).status === 0)
        modules.set(module, readFileSync(file, "utf8").replace(/^#.*/, ""));
    }
    return { files: [...modules].map(([path, content]) => ({ path, content })) };
  });
}

/**
 * The same text as one chunk, with each module in a function of its own.
 * @param {import("../harness/measure.js").Bundle[]} bundles
 */
export const asOneFile = (bundles) =>
  bundles
    .flatMap((bundle) => bundle.files.map((file) => `do local _ = function(...) ${file.content}\nend end\n`))
    .join("");
