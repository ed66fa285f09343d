const sampleFolder =
  /^(?:[\d_]*tests?_*|testing|testdata|e2e|checks|fixtures|docs?|examples?|samples?|demos?|templates)$|[-_]tests?$|^(?:test|example)s?[-_]/;
const sampleFile = /(?:^|[-_.]|load|smoke)(?:tests?|checks?|example|sample|demo)\.nix$|^(?:test|example)[-_]/;
/** `hosts/test` is a machine like the others. */
const machineFolder = /^(?:hosts?|machines?|systems?|servers?|nodes?)$/;

/** Whether a Nix file's path says that it is a test, an example or documentation. */
export function isSampleFile(file: string): boolean {
  const folders = file.split("/");
  const name = folders.pop() ?? "";
  const isMachine = (index: number): boolean => folders.slice(0, index).some((own) => machineFolder.test(own));
  if (folders.some((folder, index) => sampleFolder.test(folder) && !isMachine(index))) return true;
  return sampleFile.test(name) && !isMachine(folders.length);
}
