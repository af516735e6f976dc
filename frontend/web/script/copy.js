// Copies of the page that carry a program.
import { isUsersOwn, putFile } from "./disk.js";
import { bytesAt, textAt } from "./engine.js";
import { download, element, fromCharacters, toCharacters } from "./util.js";

/** @typedef {{program: string, boards: number, files: [path: string, base64: string][]}} Cargo */

const untouchedPage = /** @type {HTMLElement} */ (document.documentElement.cloneNode(true));

/** @type {Cargo["files"]} */
let filesToCarry = [];

/** @type {Record<string, (...numbers: number[]) => void>} */
export const copying = {
  browser_carry(path, at, size) {
    filesToCarry.push([textAt(path), btoa(toCharacters(bytesAt(at, size)))]);
  },

  browser_save_page(name, program, boards) {
    /** @type {Cargo} */
    const cargo = { program: textAt(program), boards, files: filesToCarry };
    filesToCarry = [];
    // With no "<" in it, no name can end the element or begin another.
    element("#carried", HTMLScriptElement, untouchedPage).text = JSON.stringify(cargo).replaceAll(
      "<",
      "\\u003c",
    );
    download(textAt(name), `<!doctype html>\n${untouchedPage.outerHTML}\n`);
  },
};

/** Puts what this page carries among its files. */
export function unloadCargo() {
  /** @type {Cargo} */
  const cargo = JSON.parse(element("#carried", HTMLScriptElement).text) ?? {
    program: "",
    boards: -1,
    files: [],
  };
  for (const [path, base64] of cargo.files)
    if (!isUsersOwn(path)) putFile(path, fromCharacters(atob(base64)));
  return cargo;
}
