// The POSIX shell language (XCU chapter 2) with the bash forms that people paste.
//
// Not covered: aliases, history expansion, extended globs, coproc.
//
// Rules behind `Repairing` read damaged text as it was meant and mark their nodes. A rule that has read its
// opening token either succeeds or throws: nothing is read twice, and so time stays linear.
// `options` is a PosixContext (src/syntax/build-posix.ts).

Script
  = @List (!. / Unexpected)

// One command line with its continuations and here-documents. What follows it is left unread.
Line
  = list:FirstLine .* { return list; }

FirstLine
  = items:(Gap* (AndOr Separator? Gap*)* Comment? (Newline / !. / Unexpected)) { return build.branch(range(), "list", items); }

// ---- Lists and pipelines

List
  = Enter items:(Breaks (AndOr Terminator Breaks)*) { return build.leave(options, build.branch(range(), "list", items)); }

Terminator
  = Separator
  / &(Comment / LineBreak / [;)] / Closer / !.)
  / Unexpected

Separator
  = (";" ![;&] / "&") { return build.token(range(), "operator", text()); }

AndOr
  = Pipeline (AndOrOperator Breaks (Pipeline / Unexpected))*

AndOrOperator
  = ("&&" / "||") { return build.token(range(), "operator", text()); }

Pipeline
  = items:((&"!" Keyword Gap*)* Command (Pipe Breaks (Command / Unexpected))*) { return build.pipeline(items); }

Pipe
  = "|" !"|" "&"? { return build.token(range(), "operator", text()); }

// ---- Commands

Command
  = !(Closer / Repairing ("```" / "~~~")) @(CompoundCommand / SimpleCommand)

SimpleCommand
  = prefix:((Assignment / Redirect) Gap*)+ items:Words? { return build.trimmed("command", build.flatten([prefix, items])); }
  / items:Words { return build.trimmed("command", items); }

Words
  = &Declaration @(Gap / Assignment / Redirect / Word)+
  / start:Here !(LineBreak / "#")
    @(Gap / Redirect / Word / @Rejoin &(next:OptionOrUrl &{ return build.continues(options, input, start, offset(), next); }))+

Declaration
  = ("export" / "local" / "declare" / "typeset" / "readonly") Blank

Assignment
  = name:Name index:("[" @$[^\]\n =]+ "]")? appends:"+"? "=" value:(ArrayValue / Word / EmptyWord)
    { return build.assignment(range(), input, name, value, appends !== null, index ?? undefined); }

ArrayValue
  = items:(OpenParen (Gap / Comment / Newline / Word)* CloseParen) { return build.branch(range(), "array", items); }

Redirect
  = &[0-9<>&] !AnglePlaceholder descriptor:$[0-9]* operator:RedirectOperator space:$Gap* target:(Word / Unexpected)
    { return build.awaitDocument(options, build.redirect(range(), descriptor, operator, space, target)); }

RedirectOperator
  = $("<<<" / "<<" "-"? / "<" !"(" [&>]? / ">" !"(" [>&|]? / "&>" ">"?)

CompoundCommand
  = body:CompoundBody redirects:(Gap* Redirect)* after:Gap* { return build.redirected(body, redirects, after); }

CompoundBody
  = items:(&"if" Keyword Body Then Body (&"elif" Keyword Body Then Body)* (&"else" Keyword Body)? (&"fi" @Keyword / Unexpected))
    { return build.branch(range(), "if", items); }
  / items:(&("while" / "until") Keyword Body DoBlock) { return build.branch(range(), "while", items); }
  / items:(&("for" / "select") Keyword Gap* LoopHead Separator? Breaks DoBlock) { return build.branch(range(), "for", items); }
  / items:(&"case" Keyword Gap* (Word / Unexpected) Breaks (In / Unexpected) Breaks Clause* (&"esac" @Keyword / Unexpected))
    { return build.branch(range(), "case", items); }
  / items:(&"{" Keyword Body (&"}" @Keyword / Unexpected)) { return build.branch(range(), "group", items); }
  / items:(&"[[" Keyword (Gap / Newline / !("]]" Boundary) @Word / TestOperator)* (&"]]" @Keyword / Unexpected))
    { return build.branch(range(), "test", items); }
  / &"((" item:Arithmetic { return build.branch(range(), "calculation", item); }
  / items:(OpenParen Body CloseParen) { return build.branch(range(), "subshell", items); }
  / items:(FunctionHead Breaks Enter (CompoundBody / Unexpected)) { return build.leave(options, build.branch(range(), "function", items)); }

Body
  = @list:List (&{ return build.hasCommand(list); } / Unexpected)

Then
  = &"then" @Keyword / Unexpected

DoBlock
  = (&"do" @Keyword / Unexpected) Body (&"done" @Keyword / Unexpected)

LoopHead
  = &"((" Arithmetic Gap*
  / (Word / Unexpected) Breaks (In (Gap / Word)*)?

In
  = "in" Boundary { return build.token(range(), "keyword", "in"); }

Clause
  = !("esac" Boundary) items:(OpenParen? Gap* Word Gap* (Pipe Gap* Word Gap*)* CloseParen List ClauseEnd? Breaks)
    { return build.branch(range(), "clause", items); }

ClauseEnd
  = (";;" "&"? / ";&") { return build.token(range(), "operator", text()); }

FunctionHead
  = &"function" Keyword Gap* (Word / Unexpected) Parentheses?
  / FunctionName Parentheses

FunctionName
  = name:([a-zA-Z0-9_:.-]+ { return build.text(range(), "none", text()); }) { return build.word(range(), [name]); }

Parentheses
  = Blank* "(" Blank* ")" { return build.token(range(), "operator", text()); }

TestOperator
  = [&|()<>]+ { return build.token(range(), "operator", text()); }

OpenParen
  = "(" { return build.token(range(), "operator", "("); }

CloseParen
  = ")" { return build.token(range(), "operator", ")"); }
  / Unexpected

Keyword
  = ("if" / "while" / "until" / "for" / "select" / "case" / "function" / "{" / "[[" / "]]" / "!" / Closer) Boundary
    { return build.token(range(), "keyword", text()); }

Closer
  = ("then" / "elif" / "else" / "fi" / "done" / "do" / "esac" / "}") Boundary

// ---- Here-documents

// bash takes at most 16 documents after one line.
Newline
  = LineBreakToken (&{ return options.awaited.length > 0; } @HereDocument)|0..16|

HereDocument
  = start:Here body:$(!Delimiter (HereLine "\n"? / "\n"))* close:$(Delimiter "\n"?)?
    { return build.hereDocument(options, input, start, body, close); }

HereLine
  = &{ return build.documentExpands(options); } ([^\n\\] / "\\" .)+
  / [^\n]+

// Inside $(...), bash lets the closing parenthesis follow the delimiter on its line.
Delimiter
  = line:$[^\n)]* &{ return build.isDelimiter(options, line, input[offset()]); }

HereText
  = (Expansion / ([^$`\\] / "\\" .)+ { return build.hereText(options, input, range()); } / [$\\] { return build.text(range(), "inner", text()); })*

// ---- Words

Word
  = !"#" parts:Part+ rest:(&{ return build.holdsQuery(options, input, offset(), parts); } @(Ampersand Part*)+)?
    { return build.word(range(), rest ? build.flatten(rest, parts) : parts); }

EmptyWord
  = "" { return build.word(range(), []); }

Part
  = !Delimiting @(SingleQuoted / Bare / DoubleQuoted / DollarQuoted / Expansion / Escape / ProcessSubstitution / RepairedPart / OtherCharacter)

Bare
  = [^ \t\r\n|&;()<>'"\\$`\u00a0\u2000-\u200f\u2018-\u201f\u202f\u2060\u3000\ufeff]+ { return build.text(range(), "none", text()); }

OtherCharacter
  = !(Repairing ("\r" / OddSpace)) [^<>\\] { return build.text(range(), "none", text()); }

Escape
  = !(Repairing "\\" (Blank+ LineBreak Blank* "-" / "\r")) "\\" char:. { return build.text(range(), "escape", text(), char === "\n" ? "" : char); }

SingleQuoted
  = "'" value:$[^']* close:"'"? { return close ? build.text(range(), "single", text(), value) : build.unclosed(offset(), "'"); }

DoubleQuoted
  = open:$("$"? '"') parts:InnerPart* close:'"'?
    { return close ? build.quoted(range(), open, parts, close) : build.unclosed(offset(), open, '"'); }

InnerPart
  = ([^"$`\\] / "\\" .)+ { return build.innerText(range(), text()); }
  / InnerExpansion

InnerExpansion
  = &[$`] &{ return ++options.quoted; } @(Expansion / "$" { return build.text(range(), "inner", "$"); }) &{ return options.quoted--; }

DollarQuoted
  = "$'" pieces:(SurrogatePair / $[^'\\]+ / AnsiEscape)* close:"'"?
    { return close ? build.ansiText(range(), text(), pieces) : build.unclosed(offset(), "$'", "'"); }

AnsiEscape
  = "\\" @(
      letter:[abeEfnrtv\\'"?] { return build.letterEscape(letter); }
    / digits:$[0-7]|1..3| { return build.byteEscape(digits, 8); }
    / "x{" digits:$Hex* "}"? { return build.byteEscape("0" + digits.slice(-2), 16); }
    / "x" digits:$Hex|1..2| { return build.byteEscape(digits, 16); }
    / digits:("u" @$Hex|1..4| / "U" @$Hex|1..8|) { return build.unicodeEscape(digits); }
    / "c" char:$("\\" [\\']? / [^']) { return build.controlEscape(char); }
    / char:. { return "\\" + char; }
  )

// ---- Expansions

Expansion
  = "$" name:(Name / [0-9@*#?$!-]) { return build.variable(range(), text(), name); }
  / Parameter
  / &("$((" / "$[") @Arithmetic
  / &"$(" @Substitution
  / Backquoted

Parameter
  = "${" Enter prefix:$([#!] &[^}:])? name:$([a-zA-Z0-9_]+ / [@*#?$!-])? index:("[" @Index "]")?
    tail:(
      operator:$("/" [/#%]?) operand:Pattern replacement:("/" @Operand)? { return { operator, operand, replacement }; }
      / operator:$("##" / "%%" / [#%] / "^" "^"? / "," ","?) operand:Operand { return { operator, operand }; }
      / operator:$(":"? [-=?+] / [:@])? operand:Fallback { return { operator, operand }; }
    )
    close:"}"?
    { return close ? build.leave(options, build.parameter(range(), prefix, name, index, tail)) : build.unclosed(offset(), "${", "}"); }

Index
  = parts:(![\]}] @OperandPart)* { return build.word(range(), parts); }

Pattern
  = parts:(![/}] @OperandPart)* { return build.word(range(), parts); }

Operand
  = parts:(!"}" @OperandPart)* { return build.word(range(), parts); }

// In "${a:-'b'}" the apostrophes are ordinary characters.
Fallback
  = &{ return options.quoted > 0; } parts:(QuotedFallbackText / InnerExpansion / DoubleQuoted)* { return build.word(range(), parts); }
  / Operand

QuotedFallbackText
  = ([^"$`\\}] / "\\" .)+ { return build.innerText(range(), text(), true); }

OperandPart
  = SingleQuoted / DoubleQuoted / DollarQuoted / Expansion / Escape
  / ([^'"$`\\/\]}]+ / .) { return build.text(range(), "none", text()); }

// What opens like arithmetic and does not close like it is a subshell. That is found out once for each place.
Arithmetic
  = &{ return build.mayBeArithmetic(options, offset()); } open:$("$"? "((") Enter parts:ArithmeticPart* close:"))"?
    &{ return build.leave(options, close !== null); } { return build.arithmetic(options, range(), open, parts, close); }
  / "$[" Enter parts:(!"]" @ArithmeticPart)* close:"]"?
    { return close ? build.leave(options, build.arithmetic(options, range(), "$[", parts, close)) : build.unclosed(offset(), "$[", "]"); }

ArithmeticPart
  = DoubleQuoted / Expansion
  / ([^()$`"\]]+ / [$\]]) { return build.text(range(), "inner", text()); }
  / "(" Enter parts:ArithmeticPart* close:$")"? { return build.leave(options, build.quoted(range(), "(", parts, close)); }

ProcessSubstitution
  = &([<>] "(") @Substitution

Substitution
  = open:$(. "(") outer:("" { return build.suspend(options); }) body:List close:(")" / !. / Unexpected)
    { return close ? build.resume(options, outer, build.substitution(range(), open, body, close)) : build.unclosed(offset(), open, ")"); }

Backquoted
  = "`" ([^`\\] / "\\" .)* close:"`"? { return close ? build.backquoted(options, input, range()) : build.unclosed(offset(), "`"); }

// ---- Repairs

RepairedPart
  = AnglePlaceholder
  / Repairing @(TypographicQuoted / ZeroWidth+ { return build.text(range(), "escape", text(), "", "invisible-character"); })

// <token>, but not the redirections of `<in >out` and `<in 2>log`.
AnglePlaceholder
  = "<" Repairing [a-zA-Z_] [a-zA-Z0-9_ .:@-]|0..60| ">" !{ return build.areRedirections(input, offset()); }
    { return build.text(range(), "escape", text(), text(), "angle-placeholder"); }

Ampersand
  = "&" !([ \t\r\n&|;)>] / !. / "curl" Blank) { return build.text(range(), "escape", "&", "&", "unquoted-ampersand"); }

TypographicQuoted
  = &{ return build.mayOpenQuote(options, input, offset()); }
    @(
      [\u2018-\u201b] value:$(!(SingleClose Boundary) .)* SingleClose { return build.text(range(), "single", text(), value, "typographic-quotes"); }
      / open:[\u201c-\u201f] parts:(!(DoubleClose Boundary) @TypographicPart)* close:DoubleClose
        { return build.quoted(range(), open, parts, close, "typographic-quotes"); }
      / &[\u2018-\u201f] &{ return (options.hasTypographicQuotes = false); } .
    )

TypographicPart
  = ([^"$`\\\u201c-\u201f] / "\\" .)+ { return build.innerText(range(), text()); }
  / InnerExpansion
  / . { return build.text(range(), "inner", text()); }

SingleClose
  = ['\u2018-\u201b]

DoubleClose
  = ["\u201c-\u201f]

// Browsers write a character beyond U+FFFF as two escapes, which bash does not join.
SurrogatePair
  = "\\u" high:$([dD] [89abAB] Hex Hex) "\\u" low:$([dD] [c-fC-F] Hex Hex) Repairing { return [high, low]; }

// The end of a line whose backslash was lost.
Rejoin
  = Repairing (Comment? LineBreak Blank*)+ { return build.token(range(), "space", text(), "missing-continuation"); }

OptionOrUrl
  = $("--" [a-z0-9.-]+ / [\u2013\u2014-] [a-zA-Z]+ &([ \t\r\n'"] / !.) / ['"]? "http" "s"? "://")

RepairedGap
  = ("\\" "\r" "\n"? Blank* / &"\ufeff" &{ return offset() === 0; } . / ContinuationPrompt) { return build.token(range(), "space", text()); }
  / (OddSpace / ZeroWidth)+ { return build.token(range(), "space", text(), "invisible-character"); }
  / "\\" ((Blank / OddSpace)+ Comment? (LineBreak / !.) / Blank+ &{ return build.isFlattened(options, input, offset()); })
    { return build.token(range(), "space", text(), "broken-continuation"); }

ContinuationPrompt
  = &">" &{ return build.startsLine(input, offset()); } ">" Blank+ (&{ return options.prompted; } / &"-")

// ---- Spaces and characters

Breaks
  = (Gap / Comment / Newline)*

Gap
  = (Blank / "\\\n" / "\\" !.)+ { return build.token(range(), "space", text()); }
  / &[\\>\u00a0-\ufeff] Repairing @RepairedGap

Comment
  = "#" (Repairing [^\r\n]* / [^\n]*) { return build.token(range(), "comment", text()); }

LineBreakToken
  = LineBreak { return build.token(range(), "operator", text()); }

LineBreak
  = "\n" / "\r" Repairing "\n"?

Boundary
  = ![^ \t\r\n|&;()<>]

Delimiting
  = [ \t\n|&;()]

Name
  = $([a-zA-Z_] [a-zA-Z0-9_]*)

Blank
  = [ \t]

OddSpace
  = [\u00a0\u2000-\u200a\u202f\u3000]

ZeroWidth
  = [\u200b\u200e\u200f\u2060\ufeff]

Hex
  = [0-9a-fA-F]

Repairing
  = &{ return options.repair; }

Enter
  = &{ return build.enter(options, offset()); }

Here
  = "" { return offset(); }

Unexpected
  = "" { throw build.unexpected(input, offset()); }
