// The ShellCheck codes that nixgate turns off in some places, each with its reason.

/** Off on a line with a stand-in or an `@name@` mark, which ShellCheck takes for a constant word. `${x}` is that value. */
export const aboutValues: ReadonlySet<number> = new Set([
  1008, // The interpreter in `#!${x}` is not really unknown.
  1071, // Nor is it really a shell that ShellCheck lacks.
  1090, // `source "$dir/${x}"` names a file that the build makes.
  1091, // So does `source ${x}`.
  2016, // Single quotes around `${x}` keep the shell from expanding what Nix put there, as is meant.
  2026, // In `'a'${x}'b'`, the value may bring its own quotes.
  2027, // And in `"a"${x}"b"`.
  2041, // `for a in '${x}'` is no command that was meant to run.
  2042, // Commas in a loop's words may be part of one value.
  2043, // `for a in ${x}` runs once for each word of the value, not once.
  2050, // `[ ${x} = a ]` is constant only within one build.
  2057, // In `[ a ${x} b ]`, the value is the operator.
  2058, // And in `[ ${x} a ]`.
  2066, // `for a in "${x}"` may get more words from quotes in the value.
  2078, // `[ ${x} ]` lacks no `$`.
  2096, // A value in a shebang may be empty, and so be no second argument.
  2114, // `rm -r /${x}` deletes no folder of the system.
  2121, // `set ${x} a` sets options, not a variable.
  2123, // `PATH=${x}` gets a search path, though the stand-in has no `/bin` in it.
  2140, // `"a"${x}"b"` is how an escaped value joins a quoted word.
  2157, // `[ -n "${x}" ]` is false when the value is empty.
  2158, // `[ false ]` may be one branch of a Nix `if` that was filled in.
  2159, // So may `[ 0 ]`.
  2160, // So may `[ true ]`.
  2161, // So may `[ 1 ]`.
  2170, // In `[ ${x} -gt 1 ]`, the value is a number.
  2171, // The `[` that a last `]` closes may be in the value.
  2178, // `a=${x}` may assign an array, with the brackets in the value.
  2179, // So may `a+=${x}`.
  2182, // `printf '${x}' a` may have its `%s` in the value.
  2183, // `printf '%s %s' ${x}` may get two words.
  2185, // `find ${x}` may get its folder from the value.
  2190, // In an associative array's `(${x})`, the value has the keys.
  2191, // In `(${x}=a)`, the value may be `[key]`.
  2192, // In `([key]= ${x})`, the value may be whole items.
  2193, // `[ "a${x}" = ab ]` can be true.
  2194, // `case ${x} in` differs from build to build.
  2211, // `${x}/*/run` finds a program in a store path.
  2224, // `mv ${x}` may get its destination from the value.
  2225, // So may `cp ${x}`.
  2226, // So may `ln ${x}`.
  2239, // `#!${x}` is an absolute path once it is built.
  2241, // `exit ${x} ${y}` may come to one word.
  2242, // In `exit ${x}`, the value is a number.
  2243, // In `[ "$(a)" ${x} ]`, the value may hold the operator.
  2244, // And `[ ${x} ]` may be a whole test.
  2246, // `#!${x}/` goes on with what is filled in.
  2258, // A comma after `${x}` in a loop may be part of the data.
  2283, // In `${x} = a`, the value may be `test a`.
  2284, // And in `${x} == a`.
  2285, // In `${x} += a`, the value may be `let a`.
  2288, // A command's name that seems to end in a symbol may be an argument, with the command in the value.
  2309, // In `[[ ${x} -eq 1 ]]`, the value is a number and no variable's name.
]);

/** Off where a `case` may get its subject or more arms from an unknown value. */
export const aboutCases: ReadonlySet<number> = new Set([
  2195, // A pattern may match the real subject.
  2213, // The arm for a flag of `getopts` may be filled in.
  2214, // So may the flag for an arm.
  2220, // So may the arm for invalid flags.
  2249, // So may the `*)` arm.
]);

/** Off for the word in capitals that ShellCheck gets in place of an `@name@` mark. */
export const aboutNames: ReadonlySet<number> = new Set([
  1007, // In `a= @name@`, the value is a command that gets an empty variable.
  2034, // `a_@name@=1` sets a variable whose real name is used elsewhere.
  2100, // `a=@name@-1` is text, not a sum.
  2153, // `$A_@name@` is no misspelling of a similar name.
  2154, // `$a_@name@` is set under its real name.
  2209, // `a=@name@` is not meant to run a command.
]);

/** Off where a writer or a module puts its own shebang first, so that the author's is only a comment. */
export const aboutShebangs: ReadonlySet<number> = new Set([
  1008, // Its interpreter is never run, so it need not be known.
  1071, // Nor need it be a shell.
  1084, // `!#` for `#!` changes no interpreter.
  1104, // Nor does a lone `!`.
  1113, // Nor does a lone `#`.
  1114, // It may be indented.
  1115, // It may have a space after the `#`.
  1128, // It need not be on the first line.
  2096, // It may have any number of arguments.
  2239, // Its path may be relative.
  2246, // Its path may be a folder's.
]);

/** Off where Nix decides which lines a script has. */
export const aboutFlow: ReadonlySet<number> = new Set([
  2093, // The lines after `exec` are for the builds that leave it out.
  2317, // So are those after `exit` or `return`.
]);

/** Off for a variable that holds a store path or the like, such as `$out`. */
export const aboutUnsafeValues: ReadonlySet<number> = new Set([
  2115, // In `rm -r "$out"/*`, it is never empty.
  2206, // In `a=($out)`, it has no space to be split at.
  2231, // Nor has it in `for a in $out/*`.
  2248, // Nor anywhere else.
]);

/** Warnings that are off in a build phase and in a module's lines. */
export const habits: ReadonlySet<number> = new Set([
  2155, // `export A=$(…)` is how nixpkgs itself writes it.
  2164, // A failed `cd` ends a build by itself, and `|| exit` in a start-up file would close the user's shell.
]);

/** Advisory where `set -e` may be on, as ShellCheck says neither under it. */
export const withoutErrexit: ReadonlySet<number> = new Set([
  2103, // A failed `cd` would end the script, so the way back is safe.
  2164, // It needs no check of its own then.
]);

/** Notes that stay on in a build phase and in a module's lines, though all others are off. */
export const likelyBugs: ReadonlySet<number> = new Set([
  2031, // A variable that a subshell changed keeps its old value.
  2094, // A pipeline that reads and writes one file empties it.
]);

/** Off where code that we cannot see runs in the same shell, or starts it. */
export const unassigned: ReadonlySet<number> = new Set([
  2153, // That code may set the name that looks misspelt.
  2154, // It may set any variable.
]);

/** Off where code that we cannot see runs in the same shell. */
export const unused: ReadonlySet<number> = new Set([
  2034, // That code may read the variable.
  2119, // It may call the function with arguments, so a call without any is no slip.
  2120, // Nor is it a slip that the function reads arguments.
  2329, // It may call the function.
]);

/** Off for a file that is there only when the script runs. */
export const unfollowed: ReadonlySet<number> = new Set([
  1090, // Its name is computed.
  1091, // It is not in the repository.
]);
