// A command line of cmd.exe, as a program receives it. Two readers see the text: cmd, which knows carets,
// %VARIABLES%, operators and a quoted state, and then the C runtime, which splits arguments and knows
// backslashes and a quoted state of its own. The rules follow both at once, in a CmdContext
// (src/syntax/build-cmd.ts).
//
// Not covered: delayed expansion, `for` variables, labels and jumps. Parentheses only separate commands.

Script
  = items:(Statement / EndOfLine)* { return build.branch(range(), "list", items); }

Line
  = list:(items:(Statement* EndOfLine?) { return build.branch(range(), "list", items); }) .* { return list; }

Statement
  = Gap / Comment / Operator / Pipeline

EndOfLine
  = @LineBreak &{ return build.endLine(options); }

Pipeline
  = items:(Command (Pipe Gap* Command)*) { return build.pipeline(items); }

Command
  = items:(Set Gap*) { return build.trimmed("command", build.flatten(items)); }
  / start:Here !(Gap / LineBreak) items:(Gap / @Rejoin &(next:Option &{ return build.continuesCurl(input, start, offset(), next); }) / Redirect / Word)+
    { return build.trimmed("command", items); }

// set NAME=value takes the rest of the command as it stands, quotes and all.
Set
  = "set"i Blank+ '"' name:$[^="\r\n]+ "=" value:QuotedValue close:ClosingQuote
    { return [build.assignment({ start: offset(), end: value.end }, input, name, value), close]; }
  / "set"i Blank+ name:$(!"/" [^="&|\r\n]+) "=" value:BareValue { return build.assignment(range(), input, name, value); }

QuotedValue
  = parts:(Variable / ([^"%\r\n]+ / "%" / '"' &([^"&\r\n]* '"')) { return build.text(range(), "inner", text()); })* { return build.word(range(), parts); }

ClosingQuote
  = '"'? { return text() ? build.token(range(), "operator", '"') : null; }

BareValue
  = parts:(
      Variable
      / "^" LineBreak? char:.? { return build.text(range(), "escape", text(), char ?? ""); }
      / ([^"%^&|\r\n]+ / "%" / '"' [^"%\r\n]* '"'?) { return build.text(range(), "inner", text()); }
    )* { return build.word(range(), parts); }

Redirect
  = !AnglePlaceholder Active descriptor:$[0-9]? operator:$(">" [>&]? / "<") space:$Blank* target:(Word / Unexpected)
    { return build.redirect(range(), descriptor, operator, space, target); }

Operator
  = ("&&" / "||" / [&|()@]) { return build.operator(options, range(), text()); }

Pipe
  = "|" !"|" { return build.token(range(), "operator", "|"); }

Comment
  = ("rem"i ![^ \t\r\n] / ":") [^\r\n]* { return build.token(range(), "comment", text()); }

// ---- Words, as cmd and the C runtime read them

Word
  = Repairing @ProducerWord
  / parts:Part+ { return build.endWord(options, range(), parts); }

Part
  = Variable
  / AnglePlaceholder
  / [^ \t\r\n"\\^%&|<>)]+ { return build.text(range(), "inner", text()); }
  / &{ return options.argumentQuoted; } Blank+ { return build.text(range(), "inner", text()); }
  / slashes:Backslashes { return build.backslashes(options, range(), text(), slashes, input[range().end]); }
  / '"' { return build.quote(options, range()); }
  / !(!{ return options.argumentQuoted; } (CaretGap / "^" Blank)) Caret { return build.text(range(), "escape", text(), ""); }
  / Active "^" LineBreak LineBreak { return build.text(range(), "escape", text(), "\n"); }
  / ("%" / !Active [&|<>)^] / ")" &{ return options.blocks === 0; }) { return build.text(range(), "inner", text()); }
  / Repairing "&" &([a-zA-Z0-9_.%[\]-]+ "=") { return build.text(range(), "escape", "&", "&", "unquoted-ampersand"); }

// Counts the backslashes that reach the C runtime, which cares whether a quote follows them.
Backslashes
  = run:("\\" (&("^" [\\"]) Caret)?)+ { return run.length; }

// A caret makes the next character plain. Before a line break, it takes the break away first.
Caret
  = Active "^" !(LineBreak LineBreak) LineBreak? { return build.makePlain(options, range().end); }

// %C3%A9 is two percent escapes, not the variable C3.
Variable
  = "%" !([a-fA-F] [0-9] / Hex Hex ("%" / [a-zA-Z0-9_]* "%" Hex Hex)) name:$([a-zA-Z_] [a-zA-Z0-9_]* (":" [~=,a-zA-Z0-9_ -]+)?) "%"
    { return build.variable(range(), text(), name); }

// Outside cmd's quotes, and not after a caret.
Active
  = &{ return build.isActive(options, offset()); }

// ---- Words, as their producers meant them

// The browsers escape for one of the two readers at a time, and so not all of it arrives.
ProducerWord
  = !{ return options.cmdQuoted; } parts:(CaretWrapped / SingleQuoted / Active @(CaretsInQuotes / DoubledQuotes / BackslashedQuotes)) &WordEnd
    { return build.word(range(), build.flatten(parts)); }

// Chrome and Firefox: ^"...^"
CaretWrapped
  = '^"' parts:(BrowserEscape / !'^"' @(Variable / CaretEscape / [^^\\%\r\n"]+ { return build.bareRun(range(), text()); } / [\\%] { return build.text(range(), "inner", text()); }))* '^"'
    { return build.quoted(range(), '^"', parts, '^"'); }

// Chrome from 2018 to 2023: the same escapes in plain quotes, where cmd leaves the carets in.
CaretsInQuotes
  = '"' parts:(BrowserEscape / &("^" ("%" "^" / [^a-zA-Z0-9 "\r\n])) @CaretEscape / [a-zA-Z0-9 `_:=+~'/.,?;()*&-]+ { return build.text(range(), "inner", text()); })* '"'
    &{ return parts.some((part) => part.text[0] === "^"); } { return build.quoted(range(), '"', parts, '"', "foreign-quoting"); }

BrowserEscape
  = "^"? "\\" "^"? '"' { return build.text(range(), "escape", text(), '"'); }
  / "^"? "\\" char:("^"? @"\\" / [$`]) { return build.text(range(), "escape", text(), char, "foreign-quoting"); }

CaretEscape
  = "^" LineBreak LineBreak { return build.text(range(), "escape", text(), "\n"); }
  / "^" char:("%" ("^" &[a-zA-Z0-9_])? { return "%"; } / [^\r\n]) { return build.text(range(), "escape", text(), char); }

// Early Chrome and Firefox, which put the URL first: "" for a quote, "%" for a percent sign, \\ for a backslash.
DoubledQuotes
  = &{ return build.startsWith(options, input, /^\s*curl "http/); } '"' parts:(
      [^"\\`%\r\n]+ { return build.text(range(), "inner", text()); }
      / ('""' / '"%"') { return build.text(range(), "escape", text(), text()[1]); }
      / '"^' breaks:$[\r\n]+ '"' { return build.text(range(), "escape", text(), build.earlyBreaks(breaks)); }
      / ("\\\\" / "`$") { return build.text(range(), "escape", text(), text()[1], "foreign-quoting"); }
      / "`" { return build.text(range(), "inner", "`"); }
    )* '"'
    &{ return parts.some((part) => part.text[0] === '"'); } { return build.quoted(range(), '"', parts, '"'); }

// Postman escapes as for bash.
BackslashedQuotes
  = &{ return build.startsWith(options, input, /^\s*curl (--ntlm|--silent|--location|-L)/); } '"' parts:(
      Variable
      / "\\" char:[$`!] { return build.text(range(), "escape", text(), char, "foreign-quoting"); }
      / '\\\\\\"' { return build.text(range(), "escape", text(), '\\"'); }
      / '\\"' { return build.text(range(), "escape", text(), '"'); }
      / [\r\n]+ { return build.text(range(), "inner", text(), text(), "foreign-quoting"); }
      / ([^"\\%\r\n]+ / "%" / "\\" !'\\"') { return build.text(range(), "inner", text()); }
    )* '"' { return build.quoted(range(), '"', parts, '"'); }

// cmd has no single quotes, but Postman and Swagger UI write them.
SingleQuoted
  = "'" ([^'] / "'\\''")* "'" { return build.text(range(), "single", text(), text().slice(1, -1).replaceAll("'\\''", "'"), "foreign-quoting"); }

AnglePlaceholder
  = "<" Repairing [a-zA-Z_] [a-zA-Z0-9_.:@-]|0..60| ">" { return build.text(range(), "escape", text(), text(), "angle-placeholder"); }

WordEnd
  = [ \t\r\n&|>] / "^" LineBreak / !.

// ---- Spaces

Gap
  = (Blank+ / CaretGap / "\ufeff" Repairing) { return build.token(range(), "space", text()); }
  / Active "^" LineBreak &[^\r\n] { return build.makePlain(options, range().end), build.token(range(), "space", text()); }
  / Repairing "^" Blank+ LineBreak { return build.token(range(), "space", text(), "broken-continuation"); }
  / Active "^" &Blank { return build.token(range(), "space", "^"); }
  / Repairing "\u00a0"+ { return build.token(range(), "space", text(), "invisible-character"); }

// A caret that continues the line before a space separates two words.
CaretGap
  = Active "^" (LineBreak (Repairing "More? " / &(Blank / !.)) / !.)

Rejoin
  = Repairing ("^"? LineBreak Blank*)+ { return build.token(range(), "space", text(), "missing-continuation"); }

Option
  = $("--" [a-z0-9.-]+ / "-" [a-zA-Z]+ &WordEnd)

LineBreak
  = ("\r\n" / [\r\n]) { return build.token(range(), "operator", text()); }

Blank
  = [ \t]

Hex
  = [0-9a-fA-F]

Repairing
  = &{ return options.repair; }

Here
  = "" { return offset(); }

Unexpected
  = "" { throw build.unexpected(input, offset()); }
