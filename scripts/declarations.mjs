// The library's types as one file, which holds only what its exports refer to.
import { dirname, resolve } from 'node:path';
import ts from 'typescript';

const EXPANDED = ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.InTypeAlias;

/** A program of the declarations of `entry` and of all that it imports, in memory. */
function declarationsOf(entry, options) {
  const files = new Map();
  const emitting = { ...options, noEmit: false, declaration: true, emitDeclarationOnly: true, outDir: undefined };
  const { emitSkipped } = ts
    .createProgram([entry], emitting)
    .emit(undefined, (path, text) => files.set(resolve(path), text));
  if (emitSkipped) throw new Error('The types could not be written: run npm run check:types.');
  const host = ts.createCompilerHost(options);
  const { readFile, fileExists } = host;
  const isOurs = (path) => resolve(path).startsWith(dirname(entry));
  host.fileExists = (path) => (isOurs(path) ? files.has(resolve(path)) : fileExists(path));
  host.readFile = (path) => (isOurs(path) ? files.get(resolve(path)) : readFile(path));
  const path = entry.replace(/\.ts$/, '.d.ts');
  const program = ts.createProgram([path], options, host);
  return { program, root: program.getSourceFile(path), isOurs };
}

function* namesIn(node) {
  if (ts.isTypeReferenceNode(node)) yield node.typeName;
  if (ts.isExpressionWithTypeArguments(node)) yield node.expression;
  if (ts.isTypeQueryNode(node)) yield node.exprName;
  if (ts.isImportTypeNode(node)) yield node.qualifier;
  for (const child of node.getChildren()) yield* namesIn(child);
}

export function rollUpDeclarations(entry, options) {
  const { program, root, isOurs } = declarationsOf(entry, options);
  const checker = program.getTypeChecker();
  const original = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
  const statementOf = ({ declarations: [node] }) => (ts.isVariableDeclaration(node) ? node.parent.parent : node);
  const isTopLevel = (symbol) => symbol.declarations && ts.isSourceFile(statementOf(symbol).parent);
  const usedBy = (symbol) =>
    [...namesIn(statementOf(symbol))]
      .map((name) => original(checker.getSymbolAtLocation(name)))
      .filter((used) => {
        const file = isTopLevel(used) && statementOf(used).getSourceFile();
        if (file && !isOurs(file.fileName) && !program.isSourceFileDefaultLibrary(file))
          throw new Error(`The type ${symbol.name} needs ${used.name}, which users lack.`);
        return file && isOurs(file.fileName);
      });
  const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(root)).map(original);
  const reachable = new Set(exported);
  for (const symbol of reachable) for (const used of usedBy(symbol)) reachable.add(used);

  // A type that is computed from one of our tables is written out, so that the table stays out of sight.
  const isTable = (symbol) => symbol.flags & ts.SymbolFlags.Variable && !exported.includes(symbol);
  const isAlias = (symbol) => ts.isTypeAliasDeclaration(statementOf(symbol));
  const isHelper = (symbol) =>
    statementOf(symbol).typeParameters || !statementOf(symbol).getText().startsWith('export');
  const isComputed = (symbol) =>
    isAlias(symbol) && usedBy(symbol).some((used) => isTable(used) || (isHelper(used) && isComputed(used)));
  const print = (type) => checker.typeToString(type, undefined, EXPANDED);
  const field = (property) => {
    const type = checker.getTypeOfSymbol(property);
    const mark = property.flags & ts.SymbolFlags.Optional ? '?' : '';
    return `    ${property.name}${mark}: ${print(type).replace(/ \| undefined$/, '')};\n`;
  };
  const writtenOut = (type) => (type.isUnion() ? print(type) : `{\n${type.getProperties().map(field).join('')}}`);
  const texts = new Map();
  const shown = new Set(exported);
  for (const symbol of shown) {
    const expanded = isComputed(symbol) && writtenOut(checker.getDeclaredTypeOfSymbol(symbol));
    const needs = expanded
      ? [...reachable].filter(({ name }) => new RegExp(`[ (]${name}\\b(?!\\?)`).test(expanded))
      : usedBy(symbol);
    for (const used of needs) shown.add(used);
    if (texts.has(symbol.name)) throw new Error(`Two of the library's types are called ${symbol.name}.`);
    const text = expanded ? `type ${symbol.name} = ${expanded};` : statementOf(symbol).getFullText().trim();
    texts.set(symbol.name, text.replace(/^export /m, '').replace(/import\([^)]*\)\./g, ''));
  }
  const isValue = ({ flags }) => flags & ts.SymbolFlags.Value;
  const list = exported.map((symbol) => (isValue(symbol) ? symbol.name : `type ${symbol.name}`));
  return `${[...texts.values()].join('\n\n')}\n\nexport { ${list.join(', ')} };\n`;
}
