// Which shell a text was written for: the first sign that only one shell's text has decides, and text without
// any is left undecided. Nothing inside POSIX single quotes, escapes or comments counts, so that data cannot
// change how a bash command is read. With `options.oneLine`, the search ends with the first line.

Dialect
  = sign:(LineSign / ("#" [^\r\n]*)? (!Sign Step)* @Sign?) .* { return sign; }

Sign
  = ("\\" Blank* Break / "$'" / "<<") { return "posix"; }
  / Blank @ContinuationSign
  / Break !{ return options.oneLine; } @LineSign
  / Blank @WordSign
  / "$env:"i [a-zA-Z_] { return "powershell"; }
  / &'"' @QuotedSign

LineSign
  = [ \t\ufeff]* @(
      ("@echo off"i / "rem"i Blank / ":: " / "set"i Blank+ '"'? Name "=" / '"'? [a-zA-Z] ":\\") { return "cmd"; }
      / ("&" Blank+ ['"$.a-zA-Z] / ".\\" [a-zA-Z] / "$" Name (":" Name)? Blank* "=" / "<#") { return "powershell"; }
    )

ContinuationSign
  = "^" Blank* Break [\r\n]* ![\r\n] . { return "cmd"; }
  / "`" Blank* Break [\r\n]* . { return "powershell"; }

WordSign
  = '^"' ("^" [[{] / "http" / [^"^]* "^" ('"' ![^ \t\r\n] / [^a-zA-Z0-9"])) { return "cmd"; }
  / ("--%" Blank / "@" ['"] Break) { return "powershell"; }

QuotedSign
  = '"' ([[{] [[{ ]* '""' [^"\r\n]+ '""' [:,\]] / Query) { return "cmd"; }
  / '"' [[{] [[{ ]* "\\"? '`"' { return "powershell"; }
  / '"' ([^"\\^$] / "\\" . / !'^\\^"' !"^%^" !"$env:" [$^])* @(('^\\^"' / "^%^") { return "cmd"; } / "$env:" [a-zA-Z_] { return "powershell"; })

// A URL whose first ampersand has a caret, or whose percent signs stand outside the quotes.
Query
  = "http" [^"^& \r\n]* ("^&" [a-zA-Z_] / '"%"' [0-9a-fA-F])

// Moves on by one thing that holds no sign.
Step
  = [^ \t\r\n'"\\`$<]+
  / "'" [^']* "'"?
  / '"' ([^"\\] / "\\" .)* '"'?
  / "`" [^`]* "`"
  / (Blank / Break !{ return options.oneLine; }) ("#" [^\r\n]*)?
  / "\\" .?
  / [`$<]

Name
  = [a-zA-Z_] [a-zA-Z0-9_]*

Blank
  = [ \t]

Break
  = [\r\n]
