# What collectors share. They cannot count on nixpkgs' lib, as a flake need not show it.
options: with builtins; rec {
  where = wanted: set: removeAttrs set (filter (name: !wanted name set.${name}) (attrNames set));
  enabled = where (_: entry: entry.enable or true);
  each = make: set: attrValues (mapAttrs make set);
  concatEach = make: set: concatLists (each make set);
  when = condition: list: if condition then list else [ ];
  orElse = fallback: value: if value == null then fallback else value;
  toList = value: if isList value then value else when (value != null) [ value ];
  text = value: if isBool value then toJSON value else toString value;
  matches = pattern: string: match pattern string != null;
  # For an option that a module reads only in some cases, and that may have no value.
  tried =
    fallback: value:
    let
      result = tryEval (deepSeq value value);
    in
    if result.success then result.value else fallback;

  # The lines that are neither blank nor comments.
  linesOf = string: filter (line: isString line && !matches "[[:space:]]*(#.*)?" line) (split "\n" (toString string));
  wordsOf = string: filter (word: isString word && word != "") (split "[[:space:]]+" (toString string));

  # A file that a derivation makes could only be read by building it.
  canRead = file: !any (matches ".*[.]drv") (attrNames (getContext "${file}")) && pathExists file;
  isInStore = file: isPath file || hasContext (toString file) || matches "${storeDir}/.*" (toString file);

  # An entry of a fact that is a set of things. `subject` is a plain name, and `detail` is any text.
  item = type: subject: detail: {
    inherit type;
    subject = toString subject;
    detail = toString detail;
  };

  # Every value below a set, with its path. A name that starts with "_" is for the module's own use.
  leavesOf =
    depth: path: value:
    if isAttrs value && !(value ? outPath) then
      when (depth > 0) (
        concatEach (name: leavesOf (depth - 1) (path ++ [ name ])) (where (name: _: substring 0 1 name != "_") value)
      )
    else
      [ { inherit path value; } ];

  # The platform's own modules lie together. Every other file is the configuration's.
  modulesFolder = match "(.*/modules/).*" (toString (options.environment.etc.declarations or ""));
  moduleOf =
    file:
    let
      length = stringLength (head modulesFolder);
    in
    if modulesFolder != null && substring 0 length (toString file) == head modulesFolder then
      substring length (-1) (toString file)
    else
      null;
  definitionsOf =
    option:
    when (option ? files) (
      genList (at: {
        module = moduleOf (elemAt option.files at);
        value = elemAt option.definitions at;
      }) (length option.files)
    );
  # The values that the configuration's own files give an option.
  ownValuesOf = option: catAttrs "value" (filter ({ module, ... }: module == null) (definitionsOf option));
}
