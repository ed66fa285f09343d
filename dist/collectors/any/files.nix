# The files in /etc or in the user's home, by their paths there.
{
  config,
  platform,
  tools,
  ...
}:
with tools;
let
  filesIn =
    folder: files:
    builtins.listToAttrs (
      each (name: file: {
        name = folder + (file.target or name);
        value = {
          source = "${file.source or ""}";
          access =
            if file.mode or "symlink" == "symlink" then
              "a link into the store"
            else
              "mode ${file.mode}, owner ${file.user or "+0"}:${file.group or "+0"}";
        };
      }) (enabled files)
    );
in
if platform == "home" then filesIn "~/" config.home.file else filesIn "/etc/" (config.environment.etc or { })
