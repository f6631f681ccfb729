// Generated from grammar/posix.peggy by `npm run generate`. Do not edit.
// @ts-nocheck
import * as build from '../src/syntax/build-posix.js';

import { unexpected as peg$unexpected } from '../src/base/diagnostic.js';

var peg$FAILED = {};
var input = "", options, peg$currPos = 0, peg$savedPos = 0;

function text() { return input.substring(peg$savedPos, peg$currPos); }
function offset() { return peg$savedPos; }
function range() { return { start: peg$savedPos, end: peg$currPos }; }

function peg$skipTo(end) {
  var start = peg$currPos;
  peg$currPos = end < 0 ? input.length : end;
  return peg$currPos > start;
}
function peg$scan(run) {
  run.lastIndex = peg$currPos;
  return run.test(input) && (peg$currPos = run.lastIndex, true);
}
function peg$scanAll(run) {
  var start = peg$currPos;
  while (peg$scan(run));
  return peg$currPos > start;
}

var peg$run0 = /[^\]\u000a =]+/y;
var peg$run1 = /[0-9]+/y;
var peg$run2 = /[a-zA-Z0-9_:\.\-]+/y;
var peg$run3 = /(?:[ \u0009]){1,4096}/y;
var peg$run4 = /[&\|\(\)<>]+/y;
var peg$run5 = /[^\u000a\)]+/y;
var peg$run6 = /(?:[^\$`\\]|\\[^]){1,4096}/y;
var peg$run7 = /[^ \u0009\u000d\u000a\|&;\(\)<>'"\\\$`\u00a0\u2000-\u200f\u2018-\u201f\u202f\u2060\u3000\ufeff]+/y;
var peg$run8 = /(?:[^"\$`\\]|\\[^]){1,4096}/y;
var peg$run9 = /[^'\\]+/y;
var peg$run10 = /(?:[0-9a-fA-F]){1,4096}/y;
var peg$run11 = /[a-zA-Z0-9_]+/y;
var peg$run12 = /(?:[^"\$`\\\}]|\\[^]){1,4096}/y;
var peg$run13 = /[^'"\$`\\\/\]\}]+/y;
var peg$run14 = /[^\(\)\$`"\]]+/y;
var peg$run15 = /(?:[^`\\]|\\[^]){1,4096}/y;
var peg$run16 = /(?:[\u200b\u200e\u200f\u2060\ufeff]){1,4096}/y;
var peg$run17 = /(?:(?!['\u2018-\u201b](?![^ \u0009\u000d\u000a\|&;\(\)<>]))[^]){1,4096}/y;
var peg$run18 = /(?:[^"\$`\\\u201c-\u201f]|\\[^]){1,4096}/y;
var peg$run19 = /[a-z0-9\.\-]+/y;
var peg$run20 = /[a-zA-Z]+/y;
var peg$run21 = /(?:[\u00a0\u2000-\u200a\u202f\u3000]|[\u200b\u200e\u200f\u2060\ufeff]){1,4096}/y;
var peg$run22 = /(?:[ \u0009]|[\u00a0\u2000-\u200a\u202f\u3000]){1,4096}/y;
var peg$run23 = /(?:[ \u0009]|\\\u000a|\\(?![^])){1,4096}/y;
var peg$run24 = /[^\u000d\u000a]+/y;

  var peg$c0 = ";";
  var peg$c1 = "&";
  var peg$c2 = "&&";
  var peg$c3 = "||";
  var peg$c4 = "!";
  var peg$c5 = "|";
  var peg$c6 = "```";
  var peg$c7 = "~~~";
  var peg$c8 = "#";
  var peg$c9 = "export";
  var peg$c10 = "local";
  var peg$c11 = "declare";
  var peg$c12 = "typeset";
  var peg$c13 = "readonly";
  var peg$c14 = "[";
  var peg$c15 = "]";
  var peg$c16 = "+";
  var peg$c17 = "=";
  var peg$c18 = "<<<";
  var peg$c19 = "<<";
  var peg$c20 = "-";
  var peg$c21 = "<";
  var peg$c22 = "(";
  var peg$c23 = ">";
  var peg$c24 = "&>";
  var peg$c25 = "if";
  var peg$c26 = "elif";
  var peg$c27 = "else";
  var peg$c28 = "fi";
  var peg$c29 = "while";
  var peg$c30 = "until";
  var peg$c31 = "for";
  var peg$c32 = "select";
  var peg$c33 = "case";
  var peg$c34 = "esac";
  var peg$c35 = "{";
  var peg$c36 = "}";
  var peg$c37 = "[[";
  var peg$c38 = "]]";
  var peg$c39 = "((";
  var peg$c40 = "then";
  var peg$c41 = "do";
  var peg$c42 = "done";
  var peg$c43 = "in";
  var peg$c44 = ";;";
  var peg$c45 = ";&";
  var peg$c46 = "function";
  var peg$c47 = ")";
  var peg$c48 = "\n";
  var peg$c49 = "\\";
  var peg$c50 = "\r";
  var peg$c51 = "'";
  var peg$c52 = "$";
  var peg$c53 = "\"";
  var peg$c54 = "$'";
  var peg$c55 = "x{";
  var peg$c56 = "x";
  var peg$c57 = "u";
  var peg$c58 = "U";
  var peg$c59 = "c";
  var peg$c60 = "$((";
  var peg$c61 = "$[";
  var peg$c62 = "$(";
  var peg$c63 = "${";
  var peg$c64 = "/";
  var peg$c65 = "##";
  var peg$c66 = "%%";
  var peg$c67 = "^";
  var peg$c68 = ",";
  var peg$c69 = ":";
  var peg$c70 = "))";
  var peg$c71 = "`";
  var peg$c72 = "curl";
  var peg$c73 = "\\u";
  var peg$c74 = "--";
  var peg$c75 = "http";
  var peg$c76 = "s";
  var peg$c77 = "://";
  var peg$c78 = "\uFEFF";

  var peg$r0 = /^[;)]/;
  var peg$r1 = /^[;&]/;
  var peg$r2 = /^[0-9<>&]/;
  var peg$r3 = /^[&>]/;
  var peg$r4 = /^[>&|]/;
  var peg$r5 = /^[^\n\\]/;
  var peg$r6 = /^[^\n]/;
  var peg$r7 = /^[$\\]/;
  var peg$r8 = /^[^<>\\]/;
  var peg$r9 = /^[$`]/;
  var peg$r10 = /^[abeEfnrtv\\'"?]/;
  var peg$r11 = /^[0-7]/;
  var peg$r12 = /^[\\']/;
  var peg$r13 = /^[^']/;
  var peg$r14 = /^[0-9@*#?$!\-]/;
  var peg$r15 = /^[#!]/;
  var peg$r16 = /^[^}:]/;
  var peg$r17 = /^[@*#?$!\-]/;
  var peg$r18 = /^[\/#%]/;
  var peg$r19 = /^[#%]/;
  var peg$r20 = /^[\-=?+]/;
  var peg$r21 = /^[:@]/;
  var peg$r22 = /^[\]}]/;
  var peg$r23 = /^[\/}]/;
  var peg$r24 = /^[$\]]/;
  var peg$r25 = /^[<>]/;
  var peg$r26 = /^[a-zA-Z_]/;
  var peg$r27 = /^[a-zA-Z0-9_ .:@\-]/;
  var peg$r28 = /^[ \t\r\n&|;)>]/;
  var peg$r29 = /^[\u2018-\u201B]/;
  var peg$r30 = /^[\u201C-\u201F]/;
  var peg$r31 = /^[\u2018-\u201F]/;
  var peg$r32 = /^['\u2018-\u201B]/;
  var peg$r33 = /^["\u201C-\u201F]/;
  var peg$r34 = /^[dD]/;
  var peg$r35 = /^[89abAB]/;
  var peg$r36 = /^[c-fC-F]/;
  var peg$r37 = /^[\u2013\u2014\-]/;
  var peg$r38 = /^[ \t\r\n'"]/;
  var peg$r39 = /^['"]/;
  var peg$r40 = /^[\\>\xA0-\uFEFF]/;
  var peg$r41 = /^[^ \t\r\n|&;()<>]/;
  var peg$r42 = /^[ \t\n|&;()]/;
  var peg$r43 = /^[ \t]/;
  var peg$r44 = /^[\xA0\u2000-\u200A\u202F\u3000]/;
  var peg$r45 = /^[\u200B\u200E\u200F\u2060\uFEFF]/;
  var peg$r46 = /^[0-9a-fA-F]/;
  var peg$f0 = function(list) {return peg$skipTo(-1), true;};
  var peg$f1 = function(list) { return list; };
  var peg$f2 = function(items) { return build.branch(range(), "list", items); };
  var peg$f3 = function(items) { return build.leave(options, build.branch(range(), "list", items)); };
  var peg$f4 = function() { return build.token(range(), "operator", text()); };
  var peg$f5 = function() { return build.token(range(), "operator", text()); };
  var peg$f6 = function(items) { return build.pipeline(items); };
  var peg$f7 = function() { return build.token(range(), "operator", text()); };
  var peg$f8 = function(prefix, items) { return build.trimmed("command", build.flatten([prefix, items])); };
  var peg$f9 = function(items) { return build.trimmed("command", items); };
  var peg$f10 = function(start, next) { return build.continues(options, input, start, offset(), next); };
  var peg$f11 = function(name) {return peg$scan(peg$run0);};
  var peg$f12 = function(name, index, appends, value) { return build.assignment(range(), input, name, value, appends !== null, index ?? undefined); };
  var peg$f13 = function(items) { return build.branch(range(), "array", items); };
  var peg$f14 = function() {return peg$scan(peg$run1), true;};
  var peg$f15 = function(descriptor, operator, space, target) { return build.awaitDocument(options, build.redirect(range(), descriptor, operator, space, target)); };
  var peg$f16 = function(body, redirects, after) { return build.redirected(body, redirects, after); };
  var peg$f17 = function(items) { return build.branch(range(), "if", items); };
  var peg$f18 = function(items) { return build.branch(range(), "while", items); };
  var peg$f19 = function(items) { return build.branch(range(), "for", items); };
  var peg$f20 = function(items) { return build.branch(range(), "case", items); };
  var peg$f21 = function(items) { return build.branch(range(), "group", items); };
  var peg$f22 = function(items) { return build.branch(range(), "test", items); };
  var peg$f23 = function(item) { return build.branch(range(), "calculation", item); };
  var peg$f24 = function(items) { return build.branch(range(), "subshell", items); };
  var peg$f25 = function(items) { return build.leave(options, build.branch(range(), "function", items)); };
  var peg$f26 = function(list) { return build.hasCommand(list); };
  var peg$f27 = function() { return build.token(range(), "keyword", "in"); };
  var peg$f28 = function(items) { return build.branch(range(), "clause", items); };
  var peg$f29 = function() { return build.token(range(), "operator", text()); };
  var peg$f30 = function() {return peg$scan(peg$run2);};
  var peg$f31 = function() { return build.text(range(), "none", text()); };
  var peg$f32 = function(name) { return build.word(range(), [name]); };
  var peg$f33 = function() {return peg$scanAll(peg$run3), true;};
  var peg$f34 = function() {return peg$scanAll(peg$run3), true;};
  var peg$f35 = function() { return build.token(range(), "operator", text()); };
  var peg$f36 = function() {return peg$scan(peg$run4);};
  var peg$f37 = function() { return build.token(range(), "operator", text()); };
  var peg$f38 = function() { return build.token(range(), "operator", "("); };
  var peg$f39 = function() { return build.token(range(), "operator", ")"); };
  var peg$f40 = function() { return build.token(range(), "keyword", text()); };
  var peg$f41 = function() { return options.awaited.length > 0; };
  var peg$f42 = function(start, body, close) { return build.hereDocument(options, input, start, body, close); };
  var peg$f43 = function() { return build.documentExpands(options); };
  var peg$f44 = function() {return peg$scan(peg$run5), true;};
  var peg$f45 = function(line) { return build.isDelimiter(options, line, input[offset()]); };
  var peg$f46 = function() {return peg$scanAll(peg$run6);};
  var peg$f47 = function() { return build.hereText(options, input, range()); };
  var peg$f48 = function() { return build.text(range(), "inner", text()); };
  var peg$f49 = function(parts) { return build.holdsQuery(options, input, offset(), parts); };
  var peg$f50 = function(parts, rest) { return build.word(range(), rest ? build.flatten(rest, parts) : parts); };
  var peg$f51 = function() { return build.word(range(), []); };
  var peg$f52 = function() {return peg$scan(peg$run7);};
  var peg$f53 = function() { return build.text(range(), "none", text()); };
  var peg$f54 = function() { return build.text(range(), "none", text()); };
  var peg$f55 = function() {return peg$scanAll(peg$run3);};
  var peg$f56 = function() {return peg$scanAll(peg$run3), true;};
  var peg$f57 = function(char) { return build.text(range(), "escape", text(), char === "\n" ? "" : char); };
  var peg$f58 = function() {return peg$skipTo(input.indexOf("'", peg$currPos)), true;};
  var peg$f59 = function(value, close) { return close ? build.text(range(), "single", text(), value) : build.unclosed(offset(), "'"); };
  var peg$f60 = function(open, parts, close) { return close ? build.quoted(range(), open, parts, close) : build.unclosed(offset(), open, '"'); };
  var peg$f61 = function() {return peg$scanAll(peg$run8);};
  var peg$f62 = function() { return build.innerText(range(), text()); };
  var peg$f63 = function() { return ++options.quoted; };
  var peg$f64 = function() { return build.text(range(), "inner", "$"); };
  var peg$f65 = function() { return options.quoted--; };
  var peg$f66 = function() {return peg$scan(peg$run9);};
  var peg$f67 = function(pieces, close) { return close ? build.ansiText(range(), text(), pieces) : build.unclosed(offset(), "$'", "'"); };
  var peg$f68 = function(letter) { return build.letterEscape(letter); };
  var peg$f69 = function(digits) { return build.byteEscape(digits, 8); };
  var peg$f70 = function() {return peg$scanAll(peg$run10), true;};
  var peg$f71 = function(digits) { return build.byteEscape("0" + digits.slice(-2), 16); };
  var peg$f72 = function(digits) { return build.byteEscape(digits, 16); };
  var peg$f73 = function(digits) { return build.unicodeEscape(digits); };
  var peg$f74 = function(char) { return build.controlEscape(char); };
  var peg$f75 = function(char) { return "\\" + char; };
  var peg$f76 = function(name) { return build.variable(range(), text(), name); };
  var peg$f77 = function(prefix) {return peg$scan(peg$run11);};
  var peg$f78 = function(prefix, name, index, operator, operand, replacement) { return { operator, operand, replacement }; };
  var peg$f79 = function(prefix, name, index, operator, operand) { return { operator, operand }; };
  var peg$f80 = function(prefix, name, index, operator, operand) { return { operator, operand }; };
  var peg$f81 = function(prefix, name, index, tail, close) { return close ? build.leave(options, build.parameter(range(), prefix, name, index, tail)) : build.unclosed(offset(), "${", "}"); };
  var peg$f82 = function(parts) { return build.word(range(), parts); };
  var peg$f83 = function(parts) { return build.word(range(), parts); };
  var peg$f84 = function(parts) { return build.word(range(), parts); };
  var peg$f85 = function() { return options.quoted > 0; };
  var peg$f86 = function(parts) { return build.word(range(), parts); };
  var peg$f87 = function() {return peg$scanAll(peg$run12);};
  var peg$f88 = function() { return build.innerText(range(), text(), true); };
  var peg$f89 = function() {return peg$scan(peg$run13);};
  var peg$f90 = function() { return build.text(range(), "none", text()); };
  var peg$f91 = function() { return build.mayBeArithmetic(options, offset()); };
  var peg$f92 = function(open, parts, close) { return build.leave(options, close !== null); };
  var peg$f93 = function(open, parts, close) { return build.arithmetic(options, range(), open, parts, close); };
  var peg$f94 = function(parts, close) { return close ? build.leave(options, build.arithmetic(options, range(), "$[", parts, close)) : build.unclosed(offset(), "$[", "]"); };
  var peg$f95 = function() {return peg$scan(peg$run14);};
  var peg$f96 = function() { return build.text(range(), "inner", text()); };
  var peg$f97 = function(parts, close) { return build.leave(options, build.quoted(range(), "(", parts, close)); };
  var peg$f98 = function(open) { return build.suspend(options); };
  var peg$f99 = function(open, outer, body, close) { return close ? build.resume(options, outer, build.substitution(range(), open, body, close)) : build.unclosed(offset(), open, ")"); };
  var peg$f100 = function() {return peg$scanAll(peg$run15), true;};
  var peg$f101 = function(close) { return close ? build.backquoted(options, input, range()) : build.unclosed(offset(), "`"); };
  var peg$f102 = function() {return peg$scanAll(peg$run16);};
  var peg$f103 = function() { return build.text(range(), "escape", text(), "", "invisible-character"); };
  var peg$f104 = function() { return build.areRedirections(input, offset()); };
  var peg$f105 = function() { return build.text(range(), "escape", text(), text(), "angle-placeholder"); };
  var peg$f106 = function() { return build.text(range(), "escape", "&", "&", "unquoted-ampersand"); };
  var peg$f107 = function() { return build.mayOpenQuote(options, input, offset()); };
  var peg$f108 = function() {return peg$scanAll(peg$run17), true;};
  var peg$f109 = function(value) { return build.text(range(), "single", text(), value, "typographic-quotes"); };
  var peg$f110 = function(open, parts, close) { return build.quoted(range(), open, parts, close, "typographic-quotes"); };
  var peg$f111 = function() { return (options.hasTypographicQuotes = false); };
  var peg$f112 = function() {return peg$scanAll(peg$run18);};
  var peg$f113 = function() { return build.innerText(range(), text()); };
  var peg$f114 = function() { return build.text(range(), "inner", text()); };
  var peg$f115 = function(high, low) { return [high, low]; };
  var peg$f116 = function() {return peg$scanAll(peg$run3), true;};
  var peg$f117 = function() { return build.token(range(), "space", text(), "missing-continuation"); };
  var peg$f118 = function() {return peg$scan(peg$run19);};
  var peg$f119 = function() {return peg$scan(peg$run20);};
  var peg$f120 = function() {return peg$scanAll(peg$run3), true;};
  var peg$f121 = function() { return offset() === 0; };
  var peg$f122 = function() { return build.token(range(), "space", text()); };
  var peg$f123 = function() {return peg$scanAll(peg$run21);};
  var peg$f124 = function() { return build.token(range(), "space", text(), "invisible-character"); };
  var peg$f125 = function() {return peg$scanAll(peg$run22);};
  var peg$f126 = function() {return peg$scanAll(peg$run3);};
  var peg$f127 = function() { return build.isFlattened(options, input, offset()); };
  var peg$f128 = function() { return build.token(range(), "space", text(), "broken-continuation"); };
  var peg$f129 = function() { return build.startsLine(input, offset()); };
  var peg$f130 = function() { return options.prompted; };
  var peg$f131 = function() {return peg$scanAll(peg$run23);};
  var peg$f132 = function() { return build.token(range(), "space", text()); };
  var peg$f133 = function() {return peg$scan(peg$run24), true;};
  var peg$f134 = function() {return peg$skipTo(input.indexOf("\n", peg$currPos)), true;};
  var peg$f135 = function() { return build.token(range(), "comment", text()); };
  var peg$f136 = function() { return build.token(range(), "operator", text()); };
  var peg$f137 = function() {return peg$scan(peg$run11), true;};
  var peg$f138 = function() { return options.repair; };
  var peg$f139 = function() { return build.enter(options, offset()); };
  var peg$f140 = function() { return offset(); };
  var peg$f141 = function() { throw build.unexpected(input, offset()); };

  function peg$parseScript() {
    var s0, s1, s2, s3;

    s0 = peg$currPos;
    s1 = peg$parseList();
    if (s1 !== peg$FAILED) {
      s2 = peg$currPos;
      if (input.length > peg$currPos) {
        s3 = input.charAt(peg$currPos);
        peg$currPos++;
      } else {
        s3 = peg$FAILED;
      }
      if (s3 === peg$FAILED) {
        s2 = undefined;
      } else {
        peg$currPos = s2;
        s2 = peg$FAILED;
      }
      if (s2 === peg$FAILED) {
        s2 = peg$parseUnexpected();
      }
      if (s2 !== peg$FAILED) {
        s0 = s1;
      } else {
        peg$currPos = s0;
        s0 = peg$FAILED;
      }
    } else {
      peg$currPos = s0;
      s0 = peg$FAILED;
    }

    return s0;
  }

  function peg$parseLine() {
    var s0, s1, s2;

    s0 = peg$currPos;
    s1 = peg$parseFirstLine();
    if (s1 !== peg$FAILED) {
      peg$savedPos = peg$currPos;
      s2 = peg$f0(s1);
      if (s2) {
        s2 = undefined;
      } else {
        s2 = peg$FAILED;
      }
      if (s2 !== peg$FAILED) {
        peg$savedPos = s0;
        s0 = peg$f1(s1);
      } else {
        peg$currPos = s0;
        s0 = peg$FAILED;
      }
    } else {
      peg$currPos = s0;
      s0 = peg$FAILED;
    }

    return s0;
  }

  function peg$parseFirstLine() {
    var s0, s1, s2, s3, s4, s5, s6, s7, s8;

    s0 = peg$currPos;
    s1 = peg$currPos;
    s2 = [];
    s3 = peg$parseGap();
    while (s3 !== peg$FAILED) {
      s2.push(s3);
      s3 = peg$parseGap();
    }
    s3 = [];
    s4 = peg$currPos;
    s5 = peg$parseAndOr();
    if (s5 !== peg$FAILED) {
      s6 = peg$parseSeparator();
      if (s6 === peg$FAILED) {
        s6 = null;
      }
      s7 = [];
      s8 = peg$parseGap();
      while (s8 !== peg$FAILED) {
        s7.push(s8);
        s8 = peg$parseGap();
      }
      s5 = [s5, s6, s7];
      s4 = s5;
    } else {
      peg$currPos = s4;
      s4 = peg$FAILED;
    }
    while (s4 !== peg$FAILED) {
      s3.push(s4);
      s4 = peg$currPos;
      s5 = peg$parseAndOr();
      if (s5 !== peg$FAILED) {
        s6 = peg$parseSeparator();
        if (s6 === peg$FAILED) {
          s6 = null;
        }
        s7 = [];
        s8 = peg$parseGap();
        while (s8 !== peg$FAILED) {
          s7.push(s8);
          s8 = peg$parseGap();
        }
        s5 = [s5, s6, s7];
        s4 = s5;
      } else {
        peg$currPos = s4;
        s4 = peg$FAILED;
      }
    }
    s4 = peg$parseComment();
    if (s4 === peg$FAILED) {
      s4 = null;
    }
    s5 = peg$parseNewline();
    if (s5 === peg$FAILED) {
      s5 = peg$currPos;
      if (input.length > peg$currPos) {
        s6 = input.charAt(peg$currPos);
        peg$currPos++;
      } else {
        s6 = peg$FAILED;
      }
      if (s6 === peg$FAILED) {
        s5 = undefined;
      } else {
        peg$currPos = s5;
        s5 = peg$FAILED;
      }
      if (s5 === peg$FAILED) {
        s5 = peg$parseUnexpected();
      }
    }
    if (s5 !== peg$FAILED) {
      s2 = [s2, s3, s4, s5];
      s1 = s2;
    } else {
      peg$currPos = s1;
      s1 = peg$FAILED;
    }
    if (s1 !== peg$FAILED) {
      peg$savedPos = s0;
      s1 = peg$f2(s1);
    }
    s0 = s1;

    return s0;
  }

  function peg$parseList() {
    var s0, s1, s2, s3, s4, s5, s6, s7, s8;

    s0 = peg$currPos;
    s1 = peg$parseEnter();
    if (s1 !== peg$FAILED) {
      s2 = peg$currPos;
      s3 = peg$parseBreaks();
      s4 = [];
      s5 = peg$currPos;
      s6 = peg$parseAndOr();
      if (s6 !== peg$FAILED) {
        s7 = peg$parseTerminator();
        if (s7 !== peg$FAILED) {
          s8 = peg$parseBreaks();
          s6 = [s6, s7, s8];
          s5 = s6;
        } else {
          peg$currPos = s5;
          s5 = peg$FAILED;
        }
      } else {
        peg$currPos = s5;
        s5 = peg$FAILED;
      }
      while (s5 !== peg$FAILED) {
        s4.push(s5);
        s5 = peg$currPos;
        s6 = peg$parseAndOr();
        if (s6 !== peg$FAILED) {
          s7 = peg$parseTerminator();
          if (s7 !== peg$FAILED) {
            s8 = peg$parseBreaks();
            s6 = [s6, s7, s8];
            s5 = s6;
          } else {
            peg$currPos = s5;
            s5 = peg$FAILED;
          }
        } else {
          peg$currPos = s5;
          s5 = peg$FAILED;
        }
      }
      s3 = [s3, s4];
      s2 = s3;
      peg$savedPos = s0;
      s0 = peg$f3(s2);
    } else {
      peg$currPos = s0;
      s0 = peg$FAILED;
    }

    return s0;
  }

  function peg$parseTerminator() {
    var s0, s1, s2;

    s0 = peg$parseSeparator();
    if (s0 === peg$FAILED) {
      s0 = peg$currPos;
      s1 = peg$parseComment();
      if (s1 === peg$FAILED) {
        s1 = peg$parseLineBreak();
        if (s1 === peg$FAILED) {
          if (peg$r0.test(input.charAt(peg$currPos))) {
            s1 = input.charAt(peg$currPos);
            peg$currPos++;
          } else {
            s1 = peg$FAILED;
          }
          if (s1 === peg$FAILED) {
            s1 = peg$parseCloser();
            if (s1 === peg$FAILED) {
              s1 = peg$currPos;
              if (input.length > peg$currPos) {
                s2 = input.charAt(peg$currPos);
                peg$currPos++;
              } else {
                s2 = peg$FAILED;
              }
              if (s2 === peg$FAILED) {
                s1 = undefined;
              } else {
                peg$currPos = s1;
                s1 = peg$FAILED;
              }
            }
          }
        }
      }
      if (s1 !== peg$FAILED) {
        peg$currPos = s0;
        s0 = undefined;
      } else {
        s0 = peg$FAILED;
      }
      if (s0 === peg$FAILED) {
        s0 = peg$parseUnexpected();
      }
    }

    return s0;
  }

  function peg$parseSeparator() {
    var s0, s1, s2, s3, s4;

    s0 = peg$currPos;
    s1 = peg$currPos;
    if (input.charCodeAt(peg$currPos) === 59) {
      s2 = peg$c0;
      peg$currPos++;
    } else {
      s2 = peg$FAILED;
    }
    if (s2 !== peg$FAILED) {
      s3 = peg$currPos;
      if (peg$r1.test(input.charAt(peg$currPos))) {
        s4 = input.charAt(peg$currPos);
        peg$currPos++;
      } else {
        s4 = peg$FAILED;
      }
      if (s4 === peg$FAILED) {
        s3 = undefined;
      } else {
        peg$currPos = s3;
        s3 = peg$FAILED;
      }
      if (s3 !== peg$FAILED) {
        s2 = [s2, s3];
        s1 = s2;
      } else {
        peg$currPos = s1;
        s1 = peg$FAILED;
      }
    } else {
      peg$currPos = s1;
      s1 = peg$FAILED;
    }
    if (s1 === peg$FAILED) {
      if (input.charCodeAt(peg$currPos) === 38) {
        s1 = peg$c1;
        peg$currPos++;
      } else {
        s1 = peg$FAILED;
      }
    }
    if (s1 !== peg$FAILED) {
      peg$savedPos = s0;
      s1 = peg$f4();
    }
    s0 = s1;

    return s0;
  }

  function peg$parseAndOr() {
    var s0, s1, s2, s3, s4, s5, s6;

    s0 = peg$currPos;
    s1 = peg$parsePipeline();
    if (s1 !== peg$FAILED) {
      s2 = [];
      s3 = peg$currPos;
      s4 = peg$parseAndOrOperator();
      if (s4 !== peg$FAILED) {
        s5 = peg$parseBreaks();
        s6 = peg$parsePipeline();
        if (s6 === peg$FAILED) {
          s6 = peg$parseUnexpected();
        }
        if (s6 !== peg$FAILED) {
          s4 = [s4, s5, s6];
          s3 = s4;
        } else {
          peg$currPos = s3;
          s3 = peg$FAILED;
        }
      } else {
        peg$currPos = s3;
        s3 = peg$FAILED;
      }
      while (s3 !== peg$FAILED) {
        s2.push(s3);
        s3 = peg$currPos;
        s4 = peg$parseAndOrOperator();
        if (s4 !== peg$FAILED) {
          s5 = peg$parseBreaks();
          s6 = peg$parsePipeline();
          if (s6 === peg$FAILED) {
            s6 = peg$parseUnexpected();
          }
          if (s6 !== peg$FAILED) {
            s4 = [s4, s5, s6];
            s3 = s4;
          } else {
            peg$currPos = s3;
            s3 = peg$FAILED;
          }
        } else {
          peg$currPos = s3;
          s3 = peg$FAILED;
        }
      }
      s1 = [s1, s2];
      s0 = s1;
    } else {
      peg$currPos = s0;
      s0 = peg$FAILED;
    }

    return s0;
  }

  function peg$parseAndOrOperator() {
    var s0, s1;

    s0 = peg$currPos;
    if (input.startsWith(peg$c2, peg$currPos)) {
      s1 = peg$c2;
      peg$currPos += 2;
    } else {
      s1 = peg$FAILED;
    }
    if (s1 === peg$FAILED) {
      if (input.startsWith(peg$c3, peg$currPos)) {
        s1 = peg$c3;
        peg$currPos += 2;
      } else {
        s1 = peg$FAILED;
      }
    }
    if (s1 !== peg$FAILED) {
      peg$savedPos = s0;
      s1 = peg$f5();
    }
    s0 = s1;

    return s0;
  }

  function peg$parsePipeline() {
    var s0, s1, s2, s3, s4, s5, s6, s7, s8;

    s0 = peg$currPos;
    s1 = peg$currPos;
    s2 = [];
    s3 = peg$currPos;
    s4 = peg$currPos;
    if (input.charCodeAt(peg$currPos) === 33) {
      s5 = peg$c4;
      peg$currPos++;
    } else {
      s5 = peg$FAILED;
    }
    if (s5 !== peg$FAILED) {
      peg$currPos = s4;
      s4 = undefined;
    } else {
      s4 = peg$FAILED;
    }
    if (s4 !== peg$FAILED) {
      s5 = peg$parseKeyword();
      if (s5 !== peg$FAILED) {
        s6 = [];
        s7 = peg$parseGap();
        while (s7 !== peg$FAILED) {
          s6.push(s7);
          s7 = peg$parseGap();
        }
        s4 = [s4, s5, s6];
        s3 = s4;
      } else {
        peg$currPos = s3;
        s3 = peg$FAILED;
      }
    } else {
      peg$currPos = s3;
      s3 = peg$FAILED;
    }
    while (s3 !== peg$FAILED) {
      s2.push(s3);
      s3 = peg$currPos;
      s4 = peg$currPos;
      if (input.charCodeAt(peg$currPos) === 33) {
        s5 = peg$c4;
        peg$currPos++;
      } else {
        s5 = peg$FAILED;
      }
      if (s5 !== peg$FAILED) {
        peg$currPos = s4;
        s4 = undefined;
      } else {
        s4 = peg$FAILED;
      }
      if (s4 !== peg$FAILED) {
        s5 = peg$parseKeyword();
        if (s5 !== peg$FAILED) {
          s6 = [];
          s7 = peg$parseGap();
          while (s7 !== peg$FAILED) {
            s6.push(s7);
            s7 = peg$parseGap();
          }
          s4 = [s4, s5, s6];
          s3 = s4;
        } else {
          peg$currPos = s3;
          s3 = peg$FAILED;
        }
      } else {
        peg$currPos = s3;
        s3 = peg$FAILED;
      }
    }
    s3 = peg$parseCommand();
    if (s3 !== peg$FAILED) {
      s4 = [];
      s5 = peg$currPos;
      s6 = peg$parsePipe();
      if (s6 !== peg$FAILED) {
        s7 = peg$parseBreaks();
        s8 = peg$parseCommand();
        if (s8 === peg$FAILED) {
          s8 = peg$parseUnexpected();
        }
        if (s8 !== peg$FAILED) {
          s6 = [s6, s7, s8];
          s5 = s6;
        } else {
          peg$currPos = s5;
          s5 = peg$FAILED;
        }
      } else {
        peg$currPos = s5;
        s5 = peg$FAILED;
      }
      while (s5 !== peg$FAILED) {
        s4.push(s5);
        s5 = peg$currPos;
        s6 = peg$parsePipe();
        if (s6 !== peg$FAILED) {
          s7 = peg$parseBreaks();
          s8 = peg$parseCommand();
          if (s8 === peg$FAILED) {
            s8 = peg$parseUnexpected();
          }
          if (s8 !== peg$FAILED) {
            s6 = [s6, s7, s8];
            s5 = s6;
          } else {
            peg$currPos = s5;
            s5 = peg$FAILED;
          }
        } else {
          peg$currPos = s5;
          s5 = peg$FAILED;
        }
      }
      s2 = [s2, s3, s4];
      s1 = s2;
    } else {
      peg$currPos = s1;
      s1 = peg$FAILED;
    }
    if (s1 !== peg$FAILED) {
      peg$savedPos = s0;
      s1 = peg$f6(s1);
    }
    s0 = s1;

    return s0;
  }

  function peg$parsePipe() {
    var s0, s1, s2, s3;

    s0 = peg$currPos;
    if (input.charCodeAt(peg$currPos) === 124) {
      s1 = peg$c5;
      peg$currPos++;
    } else {
      s1 = peg$FAILED;
    }
    if (s1 !== peg$FAILED) {
      s2 = peg$currPos;
      if (input.charCodeAt(peg$currPos) === 124) {
        s3 = peg$c5;
        peg$currPos++;
      } else {
        s3 = peg$FAILED;
      }
      if (s3 === peg$FAILED) {
        s2 = undefined;
      } else {
        peg$currPos = s2;
        s2 = peg$FAILED;
      }
      if (s2 !== peg$FAILED) {
        if (input.charCodeAt(peg$currPos) === 38) {
          s3 = peg$c1;
          peg$currPos++;
        } else {
          s3 = peg$FAILED;
        }
        if (s3 === peg$FAILED) {
          s3 = null;
        }
        peg$savedPos = s0;
        s0 = peg$f7();
      } else {
        peg$currPos = s0;
        s0 = peg$FAILED;
      }
    } else {
      peg$currPos = s0;
      s0 = peg$FAILED;
    }

    return s0;
  }

  function peg$parseCommand() {
    var s0, s1, s2, s3, s4;

    s0 = peg$currPos;
    s1 = peg$currPos;
    s2 = peg$parseCloser();
    if (s2 === peg$FAILED) {
      s2 = peg$currPos;
      s3 = peg$parseRepairing();
      if (s3 !== peg$FAILED) {
        if (input.startsWith(peg$c6, peg$currPos)) {
          s4 = peg$c6;
          peg$currPos += 3;
        } else {
          s4 = peg$FAILED;
        }
        if (s4 === peg$FAILED) {
          if (input.startsWith(peg$c7, peg$currPos)) {
            s4 = peg$c7;
            peg$currPos += 3;
          } else {
            s4 = peg$FAILED;
          }
        }
        if (s4 !== peg$FAILED) {
          s3 = [s3, s4];
          s2 = s3;
        } else {
          peg$currPos = s2;
          s2 = peg$FAILED;
        }
      } else {
        peg$currPos = s2;
        s2 = peg$FAILED;
      }
    }
    if (s2 === peg$FAILED) {
      s1 = undefined;
    } else {
      peg$currPos = s1;
      s1 = peg$FAILED;
    }
    if (s1 !== peg$FAILED) {
      s2 = peg$parseCompoundCommand();
      if (s2 === peg$FAILED) {
        s2 = peg$parseSimpleCommand();
      }
      if (s2 !== peg$FAILED) {
        s0 = s2;
      } else {
        peg$currPos = s0;
        s0 = peg$FAILED;
      }
    } else {
      peg$currPos = s0;
      s0 = peg$FAILED;
    }

    return s0;
  }

  function peg$parseSimpleCommand() {
    var s0, s1, s2, s3, s4, s5;

    s0 = peg$currPos;
    s1 = [];
    s2 = peg$currPos;
    s3 = peg$parseAssignment();
    if (s3 === peg$FAILED) {
      s3 = peg$parseRedirect();
    }
    if (s3 !== peg$FAILED) {
      s4 = [];
      s5 = peg$parseGap();
      while (s5 !== peg$FAILED) {
        s4.push(s5);
        s5 = peg$parseGap();
      }
      s3 = [s3, s4];
      s2 = s3;
    } else {
      peg$currPos = s2;
      s2 = peg$FAILED;
    }
    if (s2 !== peg$FAILED) {
      while (s2 !== peg$FAILED) {
        s1.push(s2);
        s2 = peg$currPos;
        s3 = peg$parseAssignment();
        if (s3 === peg$FAILED) {
          s3 = peg$parseRedirect();
        }
        if (s3 !== peg$FAILED) {
          s4 = [];
          s5 = peg$parseGap();
          while (s5 !== peg$FAILED) {
            s4.push(s5);
            s5 = peg$parseGap();
          }
          s3 = [s3, s4];
          s2 = s3;
        } else {
          peg$currPos = s2;
          s2 = peg$FAILED;
        }
      }
    } else {
      s1 = peg$FAILED;
    }
    if (s1 !== peg$FAILED) {
      s2 = peg$parseWords();
      if (s2 === peg$FAILED) {
        s2 = null;
      }
      peg$savedPos = s0;
      s0 = peg$f8(s1, s2);
    } else {
      peg$currPos = s0;
      s0 = peg$FAILED;
    }
    if (s0 === peg$FAILED) {
      s0 = peg$currPos;
      s1 = peg$parseWords();
      if (s1 !== peg$FAILED) {
        peg$savedPos = s0;
        s1 = peg$f9(s1);
      }
      s0 = s1;
    }

    return s0;
  }

  function peg$parseWords() {
    var s0, s1, s2, s3, s4, s5, s6, s7, s8, s9;

    s0 = peg$currPos;
    s1 = peg$currPos;
    s2 = peg$parseDeclaration();
    if (s2 !== peg$FAILED) {
      peg$currPos = s1;
      s1 = undefined;
    } else {
      s1 = peg$FAILED;
    }
    if (s1 !== peg$FAILED) {
      s2 = [];
      s3 = peg$parseGap();
      if (s3 === peg$FAILED) {
        s3 = peg$parseAssignment();
        if (s3 === peg$FAILED) {
          s3 = peg$parseRedirect();
          if (s3 === peg$FAILED) {
            s3 = peg$parseWord();
          }
        }
      }
      if (s3 !== peg$FAILED) {
        while (s3 !== peg$FAILED) {
          s2.push(s3);
          s3 = peg$parseGap();
          if (s3 === peg$FAILED) {
            s3 = peg$parseAssignment();
            if (s3 === peg$FAILED) {
              s3 = peg$parseRedirect();
              if (s3 === peg$FAILED) {
                s3 = peg$parseWord();
              }
            }
          }
        }
      } else {
        s2 = peg$FAILED;
      }
      if (s2 !== peg$FAILED) {
        s0 = s2;
      } else {
        peg$currPos = s0;
        s0 = peg$FAILED;
      }
    } else {
      peg$currPos = s0;
      s0 = peg$FAILED;
    }
    if (s0 === peg$FAILED) {
      s0 = peg$currPos;
      s1 = peg$parseHere();
      s2 = peg$currPos;
      s3 = peg$parseLineBreak();
      if (s3 === peg$FAILED) {
        if (input.charCodeAt(peg$currPos) === 35) {
          s3 = peg$c8;
          peg$currPos++;
        } else {
          s3 = peg$FAILED;
        }
      }
      if (s3 === peg$FAILED) {
        s2 = undefined;
      } else {
        peg$currPos = s2;
        s2 = peg$FAILED;
      }
      if (s2 !== peg$FAILED) {
        s3 = [];
        s4 = peg$parseGap();
        if (s4 === peg$FAILED) {
          s4 = peg$parseRedirect();
          if (s4 === peg$FAILED) {
            s4 = peg$parseWord();
            if (s4 === peg$FAILED) {
              s4 = peg$currPos;
              s5 = peg$parseRejoin();
              if (s5 !== peg$FAILED) {
                s6 = peg$currPos;
                s7 = peg$currPos;
                s8 = peg$parseOptionOrUrl();
                if (s8 !== peg$FAILED) {
                  peg$savedPos = peg$currPos;
                  s9 = peg$f10(s1, s8);
                  if (s9) {
                    s9 = undefined;
                  } else {
                    s9 = peg$FAILED;
                  }
                  if (s9 !== peg$FAILED) {
                    s8 = [s8, s9];
                    s7 = s8;
                  } else {
                    peg$currPos = s7;
                    s7 = peg$FAILED;
                  }
                } else {
                  peg$currPos = s7;
                  s7 = peg$FAILED;
                }
                if (s7 !== peg$FAILED) {
                  peg$currPos = s6;
                  s6 = undefined;
                } else {
                  s6 = peg$FAILED;
                }
                if (s6 !== peg$FAILED) {
                  s4 = s5;
                } else {
                  peg$currPos = s4;
                  s4 = peg$FAILED;
                }
              } else {
                peg$currPos = s4;
                s4 = peg$FAILED;
              }
            }
          }
        }
        if (s4 !== peg$FAILED) {
          while (s4 !== peg$FAILED) {
            s3.push(s4);
            s4 = peg$parseGap();
            if (s4 === peg$FAILED) {
              s4 = peg$parseRedirect();
              if (s4 === peg$FAILED) {
                s4 = peg$parseWord();
                if (s4 === peg$FAILED) {
                  s4 = peg$currPos;
                  s5 = peg$parseRejoin();
                  if (s5 !== peg$FAILED) {
                    s6 = peg$currPos;
                    s7 = peg$currPos;
                    s8 = peg$parseOptionOrUrl();
                    if (s8 !== peg$FAILED) {
                      peg$savedPos = peg$currPos;
                      s9 = peg$f10(s1, s8);
                      if (s9) {
                        s9 = undefined;
                      } else {
                        s9 = peg$FAILED;
                      }
                      if (s9 !== peg$FAILED) {
                        s8 = [s8, s9];
                        s7 = s8;
                      } else {
                        peg$currPos = s7;
                        s7 = peg$FAILED;
                      }
                    } else {
                      peg$currPos = s7;
                      s7 = peg$FAILED;
                    }
                    if (s7 !== peg$FAILED) {
                      peg$currPos = s6;
                      s6 = undefined;
                    } else {
                      s6 = peg$FAILED;
                    }
                    if (s6 !== peg$FAILED) {
                      s4 = s5;
                    } else {
                      peg$currPos = s4;
                      s4 = peg$FAILED;
                    }
                  } else {
                    peg$currPos = s4;
                    s4 = peg$FAILED;
                  }
                }
              }
            }
          }
        } else {
          s3 = peg$FAILED;
        }
        if (s3 !== peg$FAILED) {
          s0 = s3;
        } else {
          peg$currPos = s0;
          s0 = peg$FAILED;
        }
      } else {
        peg$currPos = s0;
        s0 = peg$FAILED;
      }
    }

    return s0;
  }

  function peg$parseDeclaration() {
    var s0, s1, s2;

    s0 = peg$currPos;
    if (input.startsWith(peg$c9, peg$currPos)) {
      s1 = peg$c9;
      peg$currPos += 6;
    } else {
      s1 = peg$FAILED;
    }
    if (s1 === peg$FAILED) {
      if (input.startsWith(peg$c10, peg$currPos)) {
        s1 = peg$c10;
        peg$currPos += 5;
      } else {
        s1 = peg$FAILED;
      }
      if (s1 === peg$FAILED) {
        if (input.startsWith(peg$c11, peg$currPos)) {
          s1 = peg$c11;
          peg$currPos += 7;
        } else {
          s1 = peg$FAILED;
        }
        if (s1 === peg$FAILED) {
          if (input.startsWith(peg$c12, peg$currPos)) {
            s1 = peg$c12;
            peg$currPos += 7;
          } else {
            s1 = peg$FAILED;
          }
          if (s1 === peg$FAILED) {
            if (input.startsWith(peg$c13, peg$currPos)) {
              s1 = peg$c13;
              peg$currPos += 8;
            } else {
              s1 = peg$FAILED;
            }
          }
        }
      }
    }
    if (s1 !== peg$FAILED) {
      s2 = peg$parseBlank();
      if (s2 !== peg$FAILED) {
        s1 = [s1, s2];
        s0 = s1;
      } else {
        peg$currPos = s0;
        s0 = peg$FAILED;
      }
    } else {
      peg$currPos = s0;
      s0 = peg$FAILED;
    }

    return s0;
  }

  function peg$parseAssignment() {
    var s0, s1, s2, s3, s4, s5;

    s0 = peg$currPos;
    s1 = peg$parseName();
    if (s1 !== peg$FAILED) {
      s2 = peg$currPos;
      if (input.charCodeAt(peg$currPos) === 91) {
        s3 = peg$c14;
        peg$currPos++;
      } else {
        s3 = peg$FAILED;
      }
      if (s3 !== peg$FAILED) {
        s4 = peg$currPos;
        peg$savedPos = peg$currPos;
        s5 = peg$f11(s1);
        if (s5) {
          s5 = undefined;
        } else {
          s5 = peg$FAILED;
        }
        if (s5 !== peg$FAILED) {
          s4 = input.substring(s4, peg$currPos);
        } else {
          s4 = s5;
        }
        if (s4 !== peg$FAILED) {
          if (input.charCodeAt(peg$currPos) === 93) {
            s5 = peg$c15;
            peg$currPos++;
          } else {
            s5 = peg$FAILED;
          }
          if (s5 !== peg$FAILED) {
            s2 = s4;
          } else {
            peg$currPos = s2;
            s2 = peg$FAILED;
          }
        } else {
          peg$currPos = s2;
          s2 = peg$FAILED;
        }
      } else {
        peg$currPos = s2;
        s2 = peg$FAILED;
      }
      if (s2 === peg$FAILED) {
        s2 = null;
      }
      if (input.charCodeAt(peg$currPos) === 43) {
        s3 = peg$c16;
        peg$currPos++;
      } else {
        s3 = peg$FAILED;
      }
      if (s3 === peg$FAILED) {
        s3 = null;
      }
      if (input.charCodeAt(peg$currPos) === 61) {
        s4 = peg$c17;
        peg$currPos++;
      } else {
        s4 = peg$FAILED;
      }
      if (s4 !== peg$FAILED) {
        s5 = peg$parseArrayValue();
        if (s5 === peg$FAILED) {
          s5 = peg$parseWord();
          if (s5 === peg$FAILED) {
            s5 = peg$parseEmptyWord();
          }
        }
        if (s5 !== peg$FAILED) {
          peg$savedPos = s0;
          s0 = peg$f12(s1, s2, s3, s5);
        } else {
          peg$currPos = s0;
          s0 = peg$FAILED;
        }
      } else {
        peg$currPos = s0;
        s0 = peg$FAILED;
      }
    } else {
      peg$currPos = s0;
      s0 = peg$FAILED;
    }

    return s0;
  }

  function peg$parseArrayValue() {
    var s0, s1, s2, s3, s4;

    s0 = peg$currPos;
    s1 = peg$currPos;
    s2 = peg$parseOpenParen();
    if (s2 !== peg$FAILED) {
      s3 = [];
      s4 = peg$parseGap();
      if (s4 === peg$FAILED) {
        s4 = peg$parseComment();
        if (s4 === peg$FAILED) {
          s4 = peg$parseNewline();
          if (s4 === peg$FAILED) {
            s4 = peg$parseWord();
          }
        }
      }
      while (s4 !== peg$FAILED) {
        s3.push(s4);
        s4 = peg$parseGap();
        if (s4 === peg$FAILED) {
          s4 = peg$parseComment();
          if (s4 === peg$FAILED) {
            s4 = peg$parseNewline();
            if (s4 === peg$FAILED) {
              s4 = peg$parseWord();
            }
          }
        }
      }
      s4 = peg$parseCloseParen();
      if (s4 !== peg$FAILED) {
        s2 = [s2, s3, s4];
        s1 = s2;
      } else {
        peg$currPos = s1;
        s1 = peg$FAILED;
      }
    } else {
      peg$currPos = s1;
      s1 = peg$FAILED;
    }
    if (s1 !== peg$FAILED) {
      peg$savedPos = s0;
      s1 = peg$f13(s1);
    }
    s0 = s1;

    return s0;
  }

  function peg$parseRedirect() {
    var s0, s1, s2, s3, s4, s5, s6, s7;

    s0 = peg$currPos;
    s1 = peg$currPos;
    if (peg$r2.test(input.charAt(peg$currPos))) {
      s2 = input.charAt(peg$currPos);
      peg$currPos++;
    } else {
      s2 = peg$FAILED;
    }
    if (s2 !== peg$FAILED) {
      peg$currPos = s1;
      s1 = undefined;
    } else {
      s1 = peg$FAILED;
    }
    if (s1 !== peg$FAILED) {
      s2 = peg$currPos;
      s3 = peg$parseAnglePlaceholder();
      if (s3 === peg$FAILED) {
        s2 = undefined;
      } else {
        peg$currPos = s2;
        s2 = peg$FAILED;
      }
      if (s2 !== peg$FAILED) {
        s3 = peg$currPos;
        peg$savedPos = peg$currPos;
        s4 = peg$f14();
        if (s4) {
          s4 = undefined;
        } else {
          s4 = peg$FAILED;
        }
        if (s4 !== peg$FAILED) {
          s3 = input.substring(s3, peg$currPos);
        } else {
          s3 = s4;
        }
        if (s3 !== peg$FAILED) {
          s4 = peg$parseRedirectOperator();
          if (s4 !== peg$FAILED) {
            s5 = peg$currPos;
            s6 = [];
            s7 = peg$parseGap();
            while (s7 !== peg$FAILED) {
              s6.push(s7);
              s7 = peg$parseGap();
            }
            s5 = input.substring(s5, peg$currPos);
            s6 = peg$parseWord();
            if (s6 === peg$FAILED) {
              s6 = peg$parseUnexpected();
            }
            if (s6 !== peg$FAILED) {
              peg$savedPos = s0;
              s0 = peg$f15(s3, s4, s5, s6);
            } else {
              peg$currPos = s0;
              s0 = peg$FAILED;
            }
          } else {
            peg$currPos = s0;
            s0 = peg$FAILED;
          }
        } else {
          peg$currPos = s0;
          s0 = peg$FAILED;
        }
      } else {
        peg$currPos = s0;
        s0 = peg$FAILED;
      }
    } else {
      peg$currPos = s0;
      s0 = peg$FAILED;
    }

    return s0;
  }

  function peg$parseRedirectOperator() {
    var s0, s1, s2, s3, s4;

    s0 = peg$currPos;
    if (input.startsWith(peg$c18, peg$currPos)) {
      s1 = peg$c18;
      peg$currPos += 3;
    } else {
      s1 = peg$FAILED;
    }
    if (s1 === peg$FAILED) {
      s1 = peg$currPos;
      if (input.startsWith(peg$c19, peg$currPos)) {
        s2 = peg$c19;
        peg$currPos += 2;
      } else {
        s2 = peg$FAILED;
      }
      if (s2 !== peg$FAILED) {
        if (input.charCodeAt(peg$currPos) === 45) {
          s3 = peg$c20;
          peg$currPos++;
        } else {
          s3 = peg$FAILED;
        }
        if (s3 === peg$FAILED) {
          s3 = null;
        }
        s2 = [s2, s3];
        s1 = s2;
      } else {
        peg$currPos = s1;
        s1 = peg$FAILED;
      }
      if (s1 === peg$FAILED) {
        s1 = peg$currPos;
        if (input.charCodeAt(peg$currPos) === 60) {
          s2 = peg$c21;
          peg$currPos++;
        } else {
          s2 = peg$FAILED;
        }
        if (s2 !== peg$FAILED) {
          s3 = peg$currPos;
          if (input.charCodeAt(peg$currPos) === 40) {
            s4 = peg$c22;
            peg$currPos++;
          } else {
            s4 = peg$FAILED;
          }
          if (s4 === peg$FAILED) {
            s3 = undefined;
          } else {
            peg$currPos = s3;
            s3 = peg$FAILED;
          }
          if (s3 !== peg$FAILED) {
            if (peg$r3.test(input.charAt(peg$currPos))) {
              s4 = input.charAt(peg$currPos);
              peg$currPos++;
            } else {
              s4 = peg$FAILED;
            }
            if (s4 === peg$FAILED) {
              s4 = null;
            }
            s2 = [s2, s3, s4];
            s1 = s2;
          } else {
            peg$currPos = s1;
            s1 = peg$FAILED;
          }
        } else {
          peg$currPos = s1;
          s1 = peg$FAILED;
        }
        if (s1 === peg$FAILED) {
          s1 = peg$currPos;
          if (input.charCodeAt(peg$currPos) === 62) {
            s2 = peg$c23;
            peg$currPos++;
          } else {
            s2 = peg$FAILED;
          }
          if (s2 !== peg$FAILED) {
            s3 = peg$currPos;
            if (input.charCodeAt(peg$currPos) === 40) {
              s4 = peg$c22;
              peg$currPos++;
            } else {
              s4 = peg$FAILED;
            }
            if (s4 === peg$FAILED) {
              s3 = undefined;
            } else {
              peg$currPos = s3;
              s3 = peg$FAILED;
            }
            if (s3 !== peg$FAILED) {
              if (peg$r4.test(input.charAt(peg$currPos))) {
                s4 = input.charAt(peg$currPos);
                peg$currPos++;
              } else {
                s4 = peg$FAILED;
              }
              if (s4 === peg$FAILED) {
                s4 = null;
              }
              s2 = [s2, s3, s4];
              s1 = s2;
            } else {
              peg$currPos = s1;
              s1 = peg$FAILED;
            }
          } else {
            peg$currPos = s1;
            s1 = peg$FAILED;
          }
          if (s1 === peg$FAILED) {
            s1 = peg$currPos;
            if (input.startsWith(peg$c24, peg$currPos)) {
              s2 = peg$c24;
              peg$currPos += 2;
            } else {
              s2 = peg$FAILED;
            }
            if (s2 !== peg$FAILED) {
              if (input.charCodeAt(peg$currPos) === 62) {
                s3 = peg$c23;
                peg$currPos++;
              } else {
                s3 = peg$FAILED;
              }
              if (s3 === peg$FAILED) {
                s3 = null;
              }
              s2 = [s2, s3];
              s1 = s2;
            } else {
              peg$currPos = s1;
              s1 = peg$FAILED;
            }
          }
        }
      }
    }
    if (s1 !== peg$FAILED) {
      s0 = input.substring(s0, peg$currPos);
    } else {
      s0 = s1;
    }

    return s0;
  }

  function peg$parseCompoundCommand() {
    var s0, s1, s2, s3, s4, s5;

    s0 = peg$currPos;
    s1 = peg$parseCompoundBody();
    if (s1 !== peg$FAILED) {
      s2 = [];
      s3 = peg$currPos;
      s4 = [];
      s5 = peg$parseGap();
      while (s5 !== peg$FAILED) {
        s4.push(s5);
        s5 = peg$parseGap();
      }
      s5 = peg$parseRedirect();
      if (s5 !== peg$FAILED) {
        s4 = [s4, s5];
        s3 = s4;
      } else {
        peg$currPos = s3;
        s3 = peg$FAILED;
      }
      while (s3 !== peg$FAILED) {
        s2.push(s3);
        s3 = peg$currPos;
        s4 = [];
        s5 = peg$parseGap();
        while (s5 !== peg$FAILED) {
          s4.push(s5);
          s5 = peg$parseGap();
        }
        s5 = peg$parseRedirect();
        if (s5 !== peg$FAILED) {
          s4 = [s4, s5];
          s3 = s4;
        } else {
          peg$currPos = s3;
          s3 = peg$FAILED;
        }
      }
      s3 = [];
      s4 = peg$parseGap();
      while (s4 !== peg$FAILED) {
        s3.push(s4);
        s4 = peg$parseGap();
      }
      peg$savedPos = s0;
      s0 = peg$f16(s1, s2, s3);
    } else {
      peg$currPos = s0;
      s0 = peg$FAILED;
    }

    return s0;
  }

  function peg$parseCompoundBody() {
    var s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13;

    s0 = peg$currPos;
    s1 = peg$currPos;
    s2 = peg$currPos;
    if (input.startsWith(peg$c25, peg$currPos)) {
      s3 = peg$c25;
      peg$currPos += 2;
    } else {
      s3 = peg$FAILED;
    }
    if (s3 !== peg$FAILED) {
      peg$currPos = s2;
      s2 = undefined;
    } else {
      s2 = peg$FAILED;
    }
    if (s2 !== peg$FAILED) {
      s3 = peg$parseKeyword();
      if (s3 !== peg$FAILED) {
        s4 = peg$parseBody();
        if (s4 !== peg$FAILED) {
          s5 = peg$parseThen();
          if (s5 !== peg$FAILED) {
            s6 = peg$parseBody();
            if (s6 !== peg$FAILED) {
              s7 = [];
              s8 = peg$currPos;
              s9 = peg$currPos;
              if (input.startsWith(peg$c26, peg$currPos)) {
                s10 = peg$c26;
                peg$currPos += 4;
              } else {
                s10 = peg$FAILED;
              }
              if (s10 !== peg$FAILED) {
                peg$currPos = s9;
                s9 = undefined;
              } else {
                s9 = peg$FAILED;
              }
              if (s9 !== peg$FAILED) {
                s10 = peg$parseKeyword();
                if (s10 !== peg$FAILED) {
                  s11 = peg$parseBody();
                  if (s11 !== peg$FAILED) {
                    s12 = peg$parseThen();
                    if (s12 !== peg$FAILED) {
                      s13 = peg$parseBody();
                      if (s13 !== peg$FAILED) {
                        s9 = [s9, s10, s11, s12, s13];
                        s8 = s9;
                      } else {
                        peg$currPos = s8;
                        s8 = peg$FAILED;
                      }
                    } else {
                      peg$currPos = s8;
                      s8 = peg$FAILED;
                    }
                  } else {
                    peg$currPos = s8;
                    s8 = peg$FAILED;
                  }
                } else {
                  peg$currPos = s8;
                  s8 = peg$FAILED;
                }
              } else {
                peg$currPos = s8;
                s8 = peg$FAILED;
              }
              while (s8 !== peg$FAILED) {
                s7.push(s8);
                s8 = peg$currPos;
                s9 = peg$currPos;
                if (input.startsWith(peg$c26, peg$currPos)) {
                  s10 = peg$c26;
                  peg$currPos += 4;
                } else {
                  s10 = peg$FAILED;
                }
                if (s10 !== peg$FAILED) {
                  peg$currPos = s9;
                  s9 = undefined;
                } else {
                  s9 = peg$FAILED;
                }
                if (s9 !== peg$FAILED) {
                  s10 = peg$parseKeyword();
                  if (s10 !== peg$FAILED) {
                    s11 = peg$parseBody();
                    if (s11 !== peg$FAILED) {
                      s12 = peg$parseThen();
                      if (s12 !== peg$FAILED) {
                        s13 = peg$parseBody();
                        if (s13 !== peg$FAILED) {
                          s9 = [s9, s10, s11, s12, s13];
                          s8 = s9;
                        } else {
                          peg$currPos = s8;
                          s8 = peg$FAILED;
                        }
                      } else {
                        peg$currPos = s8;
                        s8 = peg$FAILED;
                      }
                    } else {
                      peg$currPos = s8;
                      s8 = peg$FAILED;
                    }
                  } else {
                    peg$currPos = s8;
                    s8 = peg$FAILED;
                  }
                } else {
                  peg$currPos = s8;
                  s8 = peg$FAILED;
                }
              }
              s8 = peg$currPos;
              s9 = peg$currPos;
              if (input.startsWith(peg$c27, peg$currPos)) {
                s10 = peg$c27;
                peg$currPos += 4;
              } else {
                s10 = peg$FAILED;
              }
              if (s10 !== peg$FAILED) {
                peg$currPos = s9;
                s9 = undefined;
              } else {
                s9 = peg$FAILED;
              }
              if (s9 !== peg$FAILED) {
                s10 = peg$parseKeyword();
                if (s10 !== peg$FAILED) {
                  s11 = peg$parseBody();
                  if (s11 !== peg$FAILED) {
                    s9 = [s9, s10, s11];
                    s8 = s9;
                  } else {
                    peg$currPos = s8;
                    s8 = peg$FAILED;
                  }
                } else {
                  peg$currPos = s8;
                  s8 = peg$FAILED;
                }
              } else {
                peg$currPos = s8;
                s8 = peg$FAILED;
              }
              if (s8 === peg$FAILED) {
                s8 = null;
              }
              s9 = peg$currPos;
              s10 = peg$currPos;
              if (input.startsWith(peg$c28, peg$currPos)) {
                s11 = peg$c28;
                peg$currPos += 2;
              } else {
                s11 = peg$FAILED;
              }
              if (s11 !== peg$FAILED) {
                peg$currPos = s10;
                s10 = undefined;
              } else {
                s10 = peg$FAILED;
              }
              if (s10 !== peg$FAILED) {
                s11 = peg$parseKeyword();
                if (s11 !== peg$FAILED) {
                  s9 = s11;
                } else {
                  peg$currPos = s9;
                  s9 = peg$FAILED;
                }
              } else {
                peg$currPos = s9;
                s9 = peg$FAILED;
              }
              if (s9 === peg$FAILED) {
                s9 = peg$parseUnexpected();
              }
              if (s9 !== peg$FAILED) {
                s2 = [s2, s3, s4, s5, s6, s7, s8, s9];
                s1 = s2;
              } else {
                peg$currPos = s1;
                s1 = peg$FAILED;
              }
            } else {
              peg$currPos = s1;
              s1 = peg$FAILED;
            }
          } else {
            peg$currPos = s1;
            s1 = peg$FAILED;
          }
        } else {
          peg$currPos = s1;
          s1 = peg$FAILED;
        }
      } else {
        peg$currPos = s1;
        s1 = peg$FAILED;
      }
    } else {
      peg$currPos = s1;
      s1 = peg$FAILED;
    }
    if (s1 !== peg$FAILED) {
      peg$savedPos = s0;
      s1 = peg$f17(s1);
    }
    s0 = s1;
    if (s0 === peg$FAILED) {
      s0 = peg$currPos;
      s1 = peg$currPos;
      s2 = peg$currPos;
      if (input.startsWith(peg$c29, peg$currPos)) {
        s3 = peg$c29;
        peg$currPos += 5;
      } else {
        s3 = peg$FAILED;
      }
      if (s3 === peg$FAILED) {
        if (input.startsWith(peg$c30, peg$currPos)) {
          s3 = peg$c30;
          peg$currPos += 5;
        } else {
          s3 = peg$FAILED;
        }
      }
      if (s3 !== peg$FAILED) {
        peg$currPos = s2;
        s2 = undefined;
      } else {
        s2 = peg$FAILED;
      }
      if (s2 !== peg$FAILED) {
        s3 = peg$parseKeyword();
        if (s3 !== peg$FAILED) {
          s4 = peg$parseBody();
          if (s4 !== peg$FAILED) {
            s5 = peg$parseDoBlock();
            if (s5 !== peg$FAILED) {
              s2 = [s2, s3, s4, s5];
              s1 = s2;
            } else {
              peg$currPos = s1;
              s1 = peg$FAILED;
            }
          } else {
            peg$currPos = s1;
            s1 = peg$FAILED;
          }
        } else {
          peg$currPos = s1;
          s1 = peg$FAILED;
        }
      } else {
        peg$currPos = s1;
        s1 = peg$FAILED;
      }
      if (s1 !== peg$FAILED) {
        peg$savedPos = s0;
        s1 = peg$f18(s1);
      }
      s0 = s1;
      if (s0 === peg$FAILED) {
        s0 = peg$currPos;
        s1 = peg$currPos;
        s2 = peg$currPos;
        if (input.startsWith(peg$c31, peg$currPos)) {
          s3 = peg$c31;
          peg$currPos += 3;
        } else {
          s3 = peg$FAILED;
        }
        if (s3 === peg$FAILED) {
          if (input.startsWith(peg$c32, peg$currPos)) {
            s3 = peg$c32;
            peg$currPos += 6;
          } else {
            s3 = peg$FAILED;
          }
        }
        if (s3 !== peg$FAILED) {
          peg$currPos = s2;
          s2 = undefined;
        } else {
          s2 = peg$FAILED;
        }
        if (s2 !== peg$FAILED) {
          s3 = peg$parseKeyword();
          if (s3 !== peg$FAILED) {
            s4 = [];
            s5 = peg$parseGap();
            while (s5 !== peg$FAILED) {
              s4.push(s5);
              s5 = peg$parseGap();
            }
            s5 = peg$parseLoopHead();
            if (s5 !== peg$FAILED) {
              s6 = peg$parseSeparator();
              if (s6 === peg$FAILED) {
                s6 = null;
              }
              s7 = peg$parseBreaks();
              s8 = peg$parseDoBlock();
              if (s8 !== peg$FAILED) {
                s2 = [s2, s3, s4, s5, s6, s7, s8];
                s1 = s2;
              } else {
                peg$currPos = s1;
                s1 = peg$FAILED;
              }
            } else {
              peg$currPos = s1;
              s1 = peg$FAILED;
            }
          } else {
            peg$currPos = s1;
            s1 = peg$FAILED;
          }
        } else {
          peg$currPos = s1;
          s1 = peg$FAILED;
        }
        if (s1 !== peg$FAILED) {
          peg$savedPos = s0;
          s1 = peg$f19(s1);
        }
        s0 = s1;
        if (s0 === peg$FAILED) {
          s0 = peg$currPos;
          s1 = peg$currPos;
          s2 = peg$currPos;
          if (input.startsWith(peg$c33, peg$currPos)) {
            s3 = peg$c33;
            peg$currPos += 4;
          } else {
            s3 = peg$FAILED;
          }
          if (s3 !== peg$FAILED) {
            peg$currPos = s2;
            s2 = undefined;
          } else {
            s2 = peg$FAILED;
          }
          if (s2 !== peg$FAILED) {
            s3 = peg$parseKeyword();
            if (s3 !== peg$FAILED) {
              s4 = [];
              s5 = peg$parseGap();
              while (s5 !== peg$FAILED) {
                s4.push(s5);
                s5 = peg$parseGap();
              }
              s5 = peg$parseWord();
              if (s5 === peg$FAILED) {
                s5 = peg$parseUnexpected();
              }
              if (s5 !== peg$FAILED) {
                s6 = peg$parseBreaks();
                s7 = peg$parseIn();
                if (s7 === peg$FAILED) {
                  s7 = peg$parseUnexpected();
                }
                if (s7 !== peg$FAILED) {
                  s8 = peg$parseBreaks();
                  s9 = [];
                  s10 = peg$parseClause();
                  while (s10 !== peg$FAILED) {
                    s9.push(s10);
                    s10 = peg$parseClause();
                  }
                  s10 = peg$currPos;
                  s11 = peg$currPos;
                  if (input.startsWith(peg$c34, peg$currPos)) {
                    s12 = peg$c34;
                    peg$currPos += 4;
                  } else {
                    s12 = peg$FAILED;
                  }
                  if (s12 !== peg$FAILED) {
                    peg$currPos = s11;
                    s11 = undefined;
                  } else {
                    s11 = peg$FAILED;
                  }
                  if (s11 !== peg$FAILED) {
                    s12 = peg$parseKeyword();
                    if (s12 !== peg$FAILED) {
                      s10 = s12;
                    } else {
                      peg$currPos = s10;
                      s10 = peg$FAILED;
                    }
                  } else {
                    peg$currPos = s10;
                    s10 = peg$FAILED;
                  }
                  if (s10 === peg$FAILED) {
                    s10 = peg$parseUnexpected();
                  }
                  if (s10 !== peg$FAILED) {
                    s2 = [s2, s3, s4, s5, s6, s7, s8, s9, s10];
                    s1 = s2;
                  } else {
                    peg$currPos = s1;
                    s1 = peg$FAILED;
                  }
                } else {
                  peg$currPos = s1;
                  s1 = peg$FAILED;
                }
              } else {
                peg$currPos = s1;
                s1 = peg$FAILED;
              }
            } else {
              peg$currPos = s1;
              s1 = peg$FAILED;
            }
          } else {
            peg$currPos = s1;
            s1 = peg$FAILED;
          }
          if (s1 !== peg$FAILED) {
            peg$savedPos = s0;
            s1 = peg$f20(s1);
          }
          s0 = s1;
          if (s0 === peg$FAILED) {
            s0 = peg$currPos;
            s1 = peg$currPos;
            s2 = peg$currPos;
            if (input.charCodeAt(peg$currPos) === 123) {
              s3 = peg$c35;
              peg$currPos++;
            } else {
              s3 = peg$FAILED;
            }
            if (s3 !== peg$FAILED) {
              peg$currPos = s2;
              s2 = undefined;
            } else {
              s2 = peg$FAILED;
            }
            if (s2 !== peg$FAILED) {
              s3 = peg$parseKeyword();
              if (s3 !== peg$FAILED) {
                s4 = peg$parseBody();
                if (s4 !== peg$FAILED) {
                  s5 = peg$currPos;
                  s6 = peg$currPos;
                  if (input.charCodeAt(peg$currPos) === 125) {
                    s7 = peg$c36;
                    peg$currPos++;
                  } else {
                    s7 = peg$FAILED;
                  }
                  if (s7 !== peg$FAILED) {
                    peg$currPos = s6;
                    s6 = undefined;
                  } else {
                    s6 = peg$FAILED;
                  }
                  if (s6 !== peg$FAILED) {
                    s7 = peg$parseKeyword();
                    if (s7 !== peg$FAILED) {
                      s5 = s7;
                    } else {
                      peg$currPos = s5;
                      s5 = peg$FAILED;
                    }
                  } else {
                    peg$currPos = s5;
                    s5 = peg$FAILED;
                  }
                  if (s5 === peg$FAILED) {
                    s5 = peg$parseUnexpected();
                  }
                  if (s5 !== peg$FAILED) {
                    s2 = [s2, s3, s4, s5];
                    s1 = s2;
                  } else {
                    peg$currPos = s1;
                    s1 = peg$FAILED;
                  }
                } else {
                  peg$currPos = s1;
                  s1 = peg$FAILED;
                }
              } else {
                peg$currPos = s1;
                s1 = peg$FAILED;
              }
            } else {
              peg$currPos = s1;
              s1 = peg$FAILED;
            }
            if (s1 !== peg$FAILED) {
              peg$savedPos = s0;
              s1 = peg$f21(s1);
            }
            s0 = s1;
            if (s0 === peg$FAILED) {
              s0 = peg$currPos;
              s1 = peg$currPos;
              s2 = peg$currPos;
              if (input.startsWith(peg$c37, peg$currPos)) {
                s3 = peg$c37;
                peg$currPos += 2;
              } else {
                s3 = peg$FAILED;
              }
              if (s3 !== peg$FAILED) {
                peg$currPos = s2;
                s2 = undefined;
              } else {
                s2 = peg$FAILED;
              }
              if (s2 !== peg$FAILED) {
                s3 = peg$parseKeyword();
                if (s3 !== peg$FAILED) {
                  s4 = [];
                  s5 = peg$parseGap();
                  if (s5 === peg$FAILED) {
                    s5 = peg$parseNewline();
                    if (s5 === peg$FAILED) {
                      s5 = peg$currPos;
                      s6 = peg$currPos;
                      s7 = peg$currPos;
                      if (input.startsWith(peg$c38, peg$currPos)) {
                        s8 = peg$c38;
                        peg$currPos += 2;
                      } else {
                        s8 = peg$FAILED;
                      }
                      if (s8 !== peg$FAILED) {
                        s9 = peg$parseBoundary();
                        if (s9 !== peg$FAILED) {
                          s8 = [s8, s9];
                          s7 = s8;
                        } else {
                          peg$currPos = s7;
                          s7 = peg$FAILED;
                        }
                      } else {
                        peg$currPos = s7;
                        s7 = peg$FAILED;
                      }
                      if (s7 === peg$FAILED) {
                        s6 = undefined;
                      } else {
                        peg$currPos = s6;
                        s6 = peg$FAILED;
                      }
                      if (s6 !== peg$FAILED) {
                        s7 = peg$parseWord();
                        if (s7 !== peg$FAILED) {
                          s5 = s7;
                        } else {
                          peg$currPos = s5;
                          s5 = peg$FAILED;
                        }
                      } else {
                        peg$currPos = s5;
                        s5 = peg$FAILED;
                      }
                      if (s5 === peg$FAILED) {
                        s5 = peg$parseTestOperator();
                      }
                    }
                  }
                  while (s5 !== peg$FAILED) {
                    s4.push(s5);
                    s5 = peg$parseGap();
                    if (s5 === peg$FAILED) {
                      s5 = peg$parseNewline();
                      if (s5 === peg$FAILED) {
                        s5 = peg$currPos;
                        s6 = peg$currPos;
                        s7 = peg$currPos;
                        if (input.startsWith(peg$c38, peg$currPos)) {
                          s8 = peg$c38;
                          peg$currPos += 2;
                        } else {
                          s8 = peg$FAILED;
                        }
                        if (s8 !== peg$FAILED) {
                          s9 = peg$parseBoundary();
                          if (s9 !== peg$FAILED) {
                            s8 = [s8, s9];
                            s7 = s8;
                          } else {
                            peg$currPos = s7;
                            s7 = peg$FAILED;
                          }
                        } else {
                          peg$currPos = s7;
                          s7 = peg$FAILED;
                        }
                        if (s7 === peg$FAILED) {
                          s6 = undefined;
                        } else {
                          peg$currPos = s6;
                          s6 = peg$FAILED;
                        }
                        if (s6 !== peg$FAILED) {
                          s7 = peg$parseWord();
                          if (s7 !== peg$FAILED) {
                            s5 = s7;
                          } else {
                            peg$currPos = s5;
                            s5 = peg$FAILED;
                          }
                        } else {
                          peg$currPos = s5;
                          s5 = peg$FAILED;
                        }
                        if (s5 === peg$FAILED) {
                          s5 = peg$parseTestOperator();
                        }
                      }
                    }
                  }
                  s5 = peg$currPos;
                  s6 = peg$currPos;
                  if (input.startsWith(peg$c38, peg$currPos)) {
                    s7 = peg$c38;
                    peg$currPos += 2;
                  } else {
                    s7 = peg$FAILED;
                  }
                  if (s7 !== peg$FAILED) {
                    peg$currPos = s6;
                    s6 = undefined;
                  } else {
                    s6 = peg$FAILED;
                  }
                  if (s6 !== peg$FAILED) {
                    s7 = peg$parseKeyword();
                    if (s7 !== peg$FAILED) {
                      s5 = s7;
                    } else {
                      peg$currPos = s5;
                      s5 = peg$FAILED;
                    }
                  } else {
                    peg$currPos = s5;
                    s5 = peg$FAILED;
                  }
                  if (s5 === peg$FAILED) {
                    s5 = peg$parseUnexpected();
                  }
                  if (s5 !== peg$FAILED) {
                    s2 = [s2, s3, s4, s5];
                    s1 = s2;
                  } else {
                    peg$currPos = s1;
                    s1 = peg$FAILED;
                  }
                } else {
                  peg$currPos = s1;
                  s1 = peg$FAILED;
                }
              } else {
                peg$currPos = s1;
                s1 = peg$FAILED;
              }
              if (s1 !== peg$FAILED) {
                peg$savedPos = s0;
                s1 = peg$f22(s1);
              }
              s0 = s1;
              if (s0 === peg$FAILED) {
                s0 = peg$currPos;
                s1 = peg$currPos;
                if (input.startsWith(peg$c39, peg$currPos)) {
                  s2 = peg$c39;
                  peg$currPos += 2;
                } else {
                  s2 = peg$FAILED;
                }
                if (s2 !== peg$FAILED) {
                  peg$currPos = s1;
                  s1 = undefined;
                } else {
                  s1 = peg$FAILED;
                }
                if (s1 !== peg$FAILED) {
                  s2 = peg$parseArithmetic();
                  if (s2 !== peg$FAILED) {
                    peg$savedPos = s0;
                    s0 = peg$f23(s2);
                  } else {
                    peg$currPos = s0;
                    s0 = peg$FAILED;
                  }
                } else {
                  peg$currPos = s0;
                  s0 = peg$FAILED;
                }
                if (s0 === peg$FAILED) {
                  s0 = peg$currPos;
                  s1 = peg$currPos;
                  s2 = peg$parseOpenParen();
                  if (s2 !== peg$FAILED) {
                    s3 = peg$parseBody();
                    if (s3 !== peg$FAILED) {
                      s4 = peg$parseCloseParen();
                      if (s4 !== peg$FAILED) {
                        s2 = [s2, s3, s4];
                        s1 = s2;
                      } else {
                        peg$currPos = s1;
                        s1 = peg$FAILED;
                      }
                    } else {
                      peg$currPos = s1;
                      s1 = peg$FAILED;
                    }
                  } else {
                    peg$currPos = s1;
                    s1 = peg$FAILED;
                  }
                  if (s1 !== peg$FAILED) {
                    peg$savedPos = s0;
                    s1 = peg$f24(s1);
                  }
                  s0 = s1;
                  if (s0 === peg$FAILED) {
                    s0 = peg$currPos;
                    s1 = peg$currPos;
                    s2 = peg$parseFunctionHead();
                    if (s2 !== peg$FAILED) {
                      s3 = peg$parseBreaks();
                      s4 = peg$parseEnter();
                      if (s4 !== peg$FAILED) {
                        s5 = peg$parseCompoundBody();
                        if (s5 === peg$FAILED) {
                          s5 = peg$parseUnexpected();
                        }
                        if (s5 !== peg$FAILED) {
                          s2 = [s2, s3, s4, s5];
                          s1 = s2;
                        } else {
                          peg$currPos = s1;
                          s1 = peg$FAILED;
                        }
                      } else {
                        peg$currPos = s1;
                        s1 = peg$FAILED;
                      }
                    } else {
                      peg$currPos = s1;
                      s1 = peg$FAILED;
                    }
                    if (s1 !== peg$FAILED) {
                      peg$savedPos = s0;
                      s1 = peg$f25(s1);
                    }
                    s0 = s1;
                  }
                }
              }
            }
          }
        }
      }
    }

    return s0;
  }

  function peg$parseBody() {
    var s0, s1, s2;

    s0 = peg$currPos;
    s1 = peg$parseList();
    if (s1 !== peg$FAILED) {
      peg$savedPos = peg$currPos;
      s2 = peg$f26(s1);
      if (s2) {
        s2 = undefined;
      } else {
        s2 = peg$FAILED;
      }
      if (s2 === peg$FAILED) {
        s2 = peg$parseUnexpected();
      }
      if (s2 !== peg$FAILED) {
        s0 = s1;
      } else {
        peg$currPos = s0;
        s0 = peg$FAILED;
      }
    } else {
      peg$currPos = s0;
      s0 = peg$FAILED;
    }

    return s0;
  }

  function peg$parseThen() {
    var s0, s1, s2;

    s0 = peg$currPos;
    s1 = peg$currPos;
    if (input.startsWith(peg$c40, peg$currPos)) {
      s2 = peg$c40;
      peg$currPos += 4;
    } else {
      s2 = peg$FAILED;
    }
    if (s2 !== peg$FAILED) {
      peg$currPos = s1;
      s1 = undefined;
    } else {
      s1 = peg$FAILED;
    }
    if (s1 !== peg$FAILED) {
      s2 = peg$parseKeyword();
      if (s2 !== peg$FAILED) {
        s0 = s2;
      } else {
        peg$currPos = s0;
        s0 = peg$FAILED;
      }
    } else {
      peg$currPos = s0;
      s0 = peg$FAILED;
    }
    if (s0 === peg$FAILED) {
      s0 = peg$parseUnexpected();
    }

    return s0;
  }

  function peg$parseDoBlock() {
    var s0, s1, s2, s3, s4, s5;

    s0 = peg$currPos;
    s1 = peg$currPos;
    s2 = peg$currPos;
    if (input.startsWith(peg$c41, peg$currPos)) {
      s3 = peg$c41;
      peg$currPos += 2;
    } else {
      s3 = peg$FAILED;
    }
    if (s3 !== peg$FAILED) {
      peg$currPos = s2;
      s2 = undefined;
    } else {
      s2 = peg$FAILED;
    }
    if (s2 !== peg$FAILED) {
      s3 = peg$parseKeyword();
      if (s3 !== peg$FAILED) {
        s1 = s3;
      } else {
        peg$currPos = s1;
        s1 = peg$FAILED;
      }
    } else {
      peg$currPos = s1;
      s1 = peg$FAILED;
    }
    if (s1 === peg$FAILED) {
      s1 = peg$parseUnexpected();
    }
    if (s1 !== peg$FAILED) {
      s2 = peg$parseBody();
      if (s2 !== peg$FAILED) {
        s3 = peg$currPos;
        s4 = peg$currPos;
        if (input.startsWith(peg$c42, peg$currPos)) {
          s5 = peg$c42;
          peg$currPos += 4;
        } else {
          s5 = peg$FAILED;
        }
        if (s5 !== peg$FAILED) {
          peg$currPos = s4;
          s4 = undefined;
        } else {
          s4 = peg$FAILED;
        }
        if (s4 !== peg$FAILED) {
          s5 = peg$parseKeyword();
          if (s5 !== peg$FAILED) {
            s3 = s5;
          } else {
            peg$currPos = s3;
            s3 = peg$FAILED;
          }
        } else {
          peg$currPos = s3;
          s3 = peg$FAILED;
        }
        if (s3 === peg$FAILED) {
          s3 = peg$parseUnexpected();
        }
        if (s3 !== peg$FAILED) {
          s1 = [s1, s2, s3];
          s0 = s1;
        } else {
          peg$currPos = s0;
          s0 = peg$FAILED;
        }
      } else {
        peg$currPos = s0;
        s0 = peg$FAILED;
      }
    } else {
      peg$currPos = s0;
      s0 = peg$FAILED;
    }

    return s0;
  }

  function peg$parseLoopHead() {
    var s0, s1, s2, s3, s4, s5, s6;

    s0 = peg$currPos;
    s1 = peg$currPos;
    if (input.startsWith(peg$c39, peg$currPos)) {
      s2 = peg$c39;
      peg$currPos += 2;
    } else {
      s2 = peg$FAILED;
    }
    if (s2 !== peg$FAILED) {
      peg$currPos = s1;
      s1 = undefined;
    } else {
      s1 = peg$FAILED;
    }
    if (s1 !== peg$FAILED) {
      s2 = peg$parseArithmetic();
      if (s2 !== peg$FAILED) {
        s3 = [];
        s4 = peg$parseGap();
        while (s4 !== peg$FAILED) {
          s3.push(s4);
          s4 = peg$parseGap();
        }
        s1 = [s1, s2, s3];
        s0 = s1;
      } else {
        peg$currPos = s0;
        s0 = peg$FAILED;
      }
    } else {
      peg$currPos = s0;
      s0 = peg$FAILED;
    }
    if (s0 === peg$FAILED) {
      s0 = peg$currPos;
      s1 = peg$parseWord();
      if (s1 === peg$FAILED) {
        s1 = peg$parseUnexpected();
      }
      if (s1 !== peg$FAILED) {
        s2 = peg$parseBreaks();
        s3 = peg$currPos;
        s4 = peg$parseIn();
        if (s4 !== peg$FAILED) {
          s5 = [];
          s6 = peg$parseGap();
          if (s6 === peg$FAILED) {
            s6 = peg$parseWord();
          }
          while (s6 !== peg$FAILED) {
            s5.push(s6);
            s6 = peg$parseGap();
            if (s6 === peg$FAILED) {
              s6 = peg$parseWord();
            }
          }
          s4 = [s4, s5];
          s3 = s4;
        } else {
          peg$currPos = s3;
          s3 = peg$FAILED;
        }
        if (s3 === peg$FAILED) {
          s3 = null;
        }
        s1 = [s1, s2, s3];
        s0 = s1;
      } else {
        peg$currPos = s0;
        s0 = peg$FAILED;
      }
    }

    return s0;
  }

  function peg$parseIn() {
    var s0, s1, s2;

    s0 = peg$currPos;
    if (input.startsWith(peg$c43, peg$currPos)) {
      s1 = peg$c43;
      peg$currPos += 2;
    } else {
      s1 = peg$FAILED;
    }
    if (s1 !== peg$FAILED) {
      s2 = peg$parseBoundary();
      if (s2 !== peg$FAILED) {
        peg$savedPos = s0;
        s0 = peg$f27();
      } else {
        peg$currPos = s0;
        s0 = peg$FAILED;
      }
    } else {
      peg$currPos = s0;
      s0 = peg$FAILED;
    }

    return s0;
  }

  function peg$parseClause() {
    var s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13;

    s0 = peg$currPos;
    s1 = peg$currPos;
    s2 = peg$currPos;
    if (input.startsWith(peg$c34, peg$currPos)) {
      s3 = peg$c34;
      peg$currPos += 4;
    } else {
      s3 = peg$FAILED;
    }
    if (s3 !== peg$FAILED) {
      s4 = peg$parseBoundary();
      if (s4 !== peg$FAILED) {
        s3 = [s3, s4];
        s2 = s3;
      } else {
        peg$currPos = s2;
        s2 = peg$FAILED;
      }
    } else {
      peg$currPos = s2;
      s2 = peg$FAILED;
    }
    if (s2 === peg$FAILED) {
      s1 = undefined;
    } else {
      peg$currPos = s1;
      s1 = peg$FAILED;
    }
    if (s1 !== peg$FAILED) {
      s2 = peg$currPos;
      s3 = peg$parseOpenParen();
      if (s3 === peg$FAILED) {
        s3 = null;
      }
      s4 = [];
      s5 = peg$parseGap();
      while (s5 !== peg$FAILED) {
        s4.push(s5);
        s5 = peg$parseGap();
      }
      s5 = peg$parseWord();
      if (s5 !== peg$FAILED) {
        s6 = [];
        s7 = peg$parseGap();
        while (s7 !== peg$FAILED) {
          s6.push(s7);
          s7 = peg$parseGap();
        }
        s7 = [];
        s8 = peg$currPos;
        s9 = peg$parsePipe();
        if (s9 !== peg$FAILED) {
          s10 = [];
          s11 = peg$parseGap();
          while (s11 !== peg$FAILED) {
            s10.push(s11);
            s11 = peg$parseGap();
          }
          s11 = peg$parseWord();
          if (s11 !== peg$FAILED) {
            s12 = [];
            s13 = peg$parseGap();
            while (s13 !== peg$FAILED) {
              s12.push(s13);
              s13 = peg$parseGap();
            }
            s9 = [s9, s10, s11, s12];
            s8 = s9;
          } else {
            peg$currPos = s8;
            s8 = peg$FAILED;
          }
        } else {
          peg$currPos = s8;
          s8 = peg$FAILED;
        }
        while (s8 !== peg$FAILED) {
          s7.push(s8);
          s8 = peg$currPos;
          s9 = peg$parsePipe();
          if (s9 !== peg$FAILED) {
            s10 = [];
            s11 = peg$parseGap();
            while (s11 !== peg$FAILED) {
              s10.push(s11);
              s11 = peg$parseGap();
            }
            s11 = peg$parseWord();
            if (s11 !== peg$FAILED) {
              s12 = [];
              s13 = peg$parseGap();
              while (s13 !== peg$FAILED) {
                s12.push(s13);
                s13 = peg$parseGap();
              }
              s9 = [s9, s10, s11, s12];
              s8 = s9;
            } else {
              peg$currPos = s8;
              s8 = peg$FAILED;
            }
          } else {
            peg$currPos = s8;
            s8 = peg$FAILED;
          }
        }
        s8 = peg$parseCloseParen();
        if (s8 !== peg$FAILED) {
          s9 = peg$parseList();
          if (s9 !== peg$FAILED) {
            s10 = peg$parseClauseEnd();
            if (s10 === peg$FAILED) {
              s10 = null;
            }
            s11 = peg$parseBreaks();
            s3 = [s3, s4, s5, s6, s7, s8, s9, s10, s11];
            s2 = s3;
          } else {
            peg$currPos = s2;
            s2 = peg$FAILED;
          }
        } else {
          peg$currPos = s2;
          s2 = peg$FAILED;
        }
      } else {
        peg$currPos = s2;
        s2 = peg$FAILED;
      }
      if (s2 !== peg$FAILED) {
        peg$savedPos = s0;
        s0 = peg$f28(s2);
      } else {
        peg$currPos = s0;
        s0 = peg$FAILED;
      }
    } else {
      peg$currPos = s0;
      s0 = peg$FAILED;
    }

    return s0;
  }

  function peg$parseClauseEnd() {
    var s0, s1, s2, s3;

    s0 = peg$currPos;
    s1 = peg$currPos;
    if (input.startsWith(peg$c44, peg$currPos)) {
      s2 = peg$c44;
      peg$currPos += 2;
    } else {
      s2 = peg$FAILED;
    }
    if (s2 !== peg$FAILED) {
      if (input.charCodeAt(peg$currPos) === 38) {
        s3 = peg$c1;
        peg$currPos++;
      } else {
        s3 = peg$FAILED;
      }
      if (s3 === peg$FAILED) {
        s3 = null;
      }
      s2 = [s2, s3];
      s1 = s2;
    } else {
      peg$currPos = s1;
      s1 = peg$FAILED;
    }
    if (s1 === peg$FAILED) {
      if (input.startsWith(peg$c45, peg$currPos)) {
        s1 = peg$c45;
        peg$currPos += 2;
      } else {
        s1 = peg$FAILED;
      }
    }
    if (s1 !== peg$FAILED) {
      peg$savedPos = s0;
      s1 = peg$f29();
    }
    s0 = s1;

    return s0;
  }

  function peg$parseFunctionHead() {
    var s0, s1, s2, s3, s4, s5;

    s0 = peg$currPos;
    s1 = peg$currPos;
    if (input.startsWith(peg$c46, peg$currPos)) {
      s2 = peg$c46;
      peg$currPos += 8;
    } else {
      s2 = peg$FAILED;
    }
    if (s2 !== peg$FAILED) {
      peg$currPos = s1;
      s1 = undefined;
    } else {
      s1 = peg$FAILED;
    }
    if (s1 !== peg$FAILED) {
      s2 = peg$parseKeyword();
      if (s2 !== peg$FAILED) {
        s3 = [];
        s4 = peg$parseGap();
        while (s4 !== peg$FAILED) {
          s3.push(s4);
          s4 = peg$parseGap();
        }
        s4 = peg$parseWord();
        if (s4 === peg$FAILED) {
          s4 = peg$parseUnexpected();
        }
        if (s4 !== peg$FAILED) {
          s5 = peg$parseParentheses();
          if (s5 === peg$FAILED) {
            s5 = null;
          }
          s1 = [s1, s2, s3, s4, s5];
          s0 = s1;
        } else {
          peg$currPos = s0;
          s0 = peg$FAILED;
        }
      } else {
        peg$currPos = s0;
        s0 = peg$FAILED;
      }
    } else {
      peg$currPos = s0;
      s0 = peg$FAILED;
    }
    if (s0 === peg$FAILED) {
      s0 = peg$currPos;
      s1 = peg$parseFunctionName();
      if (s1 !== peg$FAILED) {
        s2 = peg$parseParentheses();
        if (s2 !== peg$FAILED) {
          s1 = [s1, s2];
          s0 = s1;
        } else {
          peg$currPos = s0;
          s0 = peg$FAILED;
        }
      } else {
        peg$currPos = s0;
        s0 = peg$FAILED;
      }
    }

    return s0;
  }

  function peg$parseFunctionName() {
    var s0, s1, s2;

    s0 = peg$currPos;
    s1 = peg$currPos;
    peg$savedPos = peg$currPos;
    s2 = peg$f30();
    if (s2) {
      s2 = undefined;
    } else {
      s2 = peg$FAILED;
    }
    if (s2 !== peg$FAILED) {
      peg$savedPos = s1;
      s2 = peg$f31();
    }
    s1 = s2;
    if (s1 !== peg$FAILED) {
      peg$savedPos = s0;
      s1 = peg$f32(s1);
    }
    s0 = s1;

    return s0;
  }

  function peg$parseParentheses() {
    var s0, s1, s2, s3, s4;

    s0 = peg$currPos;
    peg$savedPos = peg$currPos;
    s1 = peg$f33();
    if (s1) {
      s1 = undefined;
    } else {
      s1 = peg$FAILED;
    }
    if (s1 !== peg$FAILED) {
      if (input.charCodeAt(peg$currPos) === 40) {
        s2 = peg$c22;
        peg$currPos++;
      } else {
        s2 = peg$FAILED;
      }
      if (s2 !== peg$FAILED) {
        peg$savedPos = peg$currPos;
        s3 = peg$f34();
        if (s3) {
          s3 = undefined;
        } else {
          s3 = peg$FAILED;
        }
        if (s3 !== peg$FAILED) {
          if (input.charCodeAt(peg$currPos) === 41) {
            s4 = peg$c47;
            peg$currPos++;
          } else {
            s4 = peg$FAILED;
          }
          if (s4 !== peg$FAILED) {
            peg$savedPos = s0;
            s0 = peg$f35();
          } else {
            peg$currPos = s0;
            s0 = peg$FAILED;
          }
        } else {
          peg$currPos = s0;
          s0 = peg$FAILED;
        }
      } else {
        peg$currPos = s0;
        s0 = peg$FAILED;
      }
    } else {
      peg$currPos = s0;
      s0 = peg$FAILED;
    }

    return s0;
  }

  function peg$parseTestOperator() {
    var s0, s1;

    s0 = peg$currPos;
    peg$savedPos = peg$currPos;
    s1 = peg$f36();
    if (s1) {
      s1 = undefined;
    } else {
      s1 = peg$FAILED;
    }
    if (s1 !== peg$FAILED) {
      peg$savedPos = s0;
      s1 = peg$f37();
    }
    s0 = s1;

    return s0;
  }

  function peg$parseOpenParen() {
    var s0, s1;

    s0 = peg$currPos;
    if (input.charCodeAt(peg$currPos) === 40) {
      s1 = peg$c22;
      peg$currPos++;
    } else {
      s1 = peg$FAILED;
    }
    if (s1 !== peg$FAILED) {
      peg$savedPos = s0;
      s1 = peg$f38();
    }
    s0 = s1;

    return s0;
  }

  function peg$parseCloseParen() {
    var s0, s1;

    s0 = peg$currPos;
    if (input.charCodeAt(peg$currPos) === 41) {
      s1 = peg$c47;
      peg$currPos++;
    } else {
      s1 = peg$FAILED;
    }
    if (s1 !== peg$FAILED) {
      peg$savedPos = s0;
      s1 = peg$f39();
    }
    s0 = s1;
    if (s0 === peg$FAILED) {
      s0 = peg$parseUnexpected();
    }

    return s0;
  }

  function peg$parseKeyword() {
    var s0, s1, s2;

    s0 = peg$currPos;
    if (input.startsWith(peg$c25, peg$currPos)) {
      s1 = peg$c25;
      peg$currPos += 2;
    } else {
      s1 = peg$FAILED;
    }
    if (s1 === peg$FAILED) {
      if (input.startsWith(peg$c29, peg$currPos)) {
        s1 = peg$c29;
        peg$currPos += 5;
      } else {
        s1 = peg$FAILED;
      }
      if (s1 === peg$FAILED) {
        if (input.startsWith(peg$c30, peg$currPos)) {
          s1 = peg$c30;
          peg$currPos += 5;
        } else {
          s1 = peg$FAILED;
        }
        if (s1 === peg$FAILED) {
          if (input.startsWith(peg$c31, peg$currPos)) {
            s1 = peg$c31;
            peg$currPos += 3;
          } else {
            s1 = peg$FAILED;
          }
          if (s1 === peg$FAILED) {
            if (input.startsWith(peg$c32, peg$currPos)) {
              s1 = peg$c32;
              peg$currPos += 6;
            } else {
              s1 = peg$FAILED;
            }
            if (s1 === peg$FAILED) {
              if (input.startsWith(peg$c33, peg$currPos)) {
                s1 = peg$c33;
                peg$currPos += 4;
              } else {
                s1 = peg$FAILED;
              }
              if (s1 === peg$FAILED) {
                if (input.startsWith(peg$c46, peg$currPos)) {
                  s1 = peg$c46;
                  peg$currPos += 8;
                } else {
                  s1 = peg$FAILED;
                }
                if (s1 === peg$FAILED) {
                  if (input.charCodeAt(peg$currPos) === 123) {
                    s1 = peg$c35;
                    peg$currPos++;
                  } else {
                    s1 = peg$FAILED;
                  }
                  if (s1 === peg$FAILED) {
                    if (input.startsWith(peg$c37, peg$currPos)) {
                      s1 = peg$c37;
                      peg$currPos += 2;
                    } else {
                      s1 = peg$FAILED;
                    }
                    if (s1 === peg$FAILED) {
                      if (input.startsWith(peg$c38, peg$currPos)) {
                        s1 = peg$c38;
                        peg$currPos += 2;
                      } else {
                        s1 = peg$FAILED;
                      }
                      if (s1 === peg$FAILED) {
                        if (input.charCodeAt(peg$currPos) === 33) {
                          s1 = peg$c4;
                          peg$currPos++;
                        } else {
                          s1 = peg$FAILED;
                        }
                        if (s1 === peg$FAILED) {
                          s1 = peg$parseCloser();
                        }
                      }
                    }
                  }
                }
              }
            }
          }
        }
      }
    }
    if (s1 !== peg$FAILED) {
      s2 = peg$parseBoundary();
      if (s2 !== peg$FAILED) {
        peg$savedPos = s0;
        s0 = peg$f40();
      } else {
        peg$currPos = s0;
        s0 = peg$FAILED;
      }
    } else {
      peg$currPos = s0;
      s0 = peg$FAILED;
    }

    return s0;
  }

  function peg$parseCloser() {
    var s0, s1, s2;

    s0 = peg$currPos;
    if (input.startsWith(peg$c40, peg$currPos)) {
      s1 = peg$c40;
      peg$currPos += 4;
    } else {
      s1 = peg$FAILED;
    }
    if (s1 === peg$FAILED) {
      if (input.startsWith(peg$c26, peg$currPos)) {
        s1 = peg$c26;
        peg$currPos += 4;
      } else {
        s1 = peg$FAILED;
      }
      if (s1 === peg$FAILED) {
        if (input.startsWith(peg$c27, peg$currPos)) {
          s1 = peg$c27;
          peg$currPos += 4;
        } else {
          s1 = peg$FAILED;
        }
        if (s1 === peg$FAILED) {
          if (input.startsWith(peg$c28, peg$currPos)) {
            s1 = peg$c28;
            peg$currPos += 2;
          } else {
            s1 = peg$FAILED;
          }
          if (s1 === peg$FAILED) {
            if (input.startsWith(peg$c42, peg$currPos)) {
              s1 = peg$c42;
              peg$currPos += 4;
            } else {
              s1 = peg$FAILED;
            }
            if (s1 === peg$FAILED) {
              if (input.startsWith(peg$c41, peg$currPos)) {
                s1 = peg$c41;
                peg$currPos += 2;
              } else {
                s1 = peg$FAILED;
              }
              if (s1 === peg$FAILED) {
                if (input.startsWith(peg$c34, peg$currPos)) {
                  s1 = peg$c34;
                  peg$currPos += 4;
                } else {
                  s1 = peg$FAILED;
                }
                if (s1 === peg$FAILED) {
                  if (input.charCodeAt(peg$currPos) === 125) {
                    s1 = peg$c36;
                    peg$currPos++;
                  } else {
                    s1 = peg$FAILED;
                  }
                }
              }
            }
          }
        }
      }
    }
    if (s1 !== peg$FAILED) {
      s2 = peg$parseBoundary();
      if (s2 !== peg$FAILED) {
        s1 = [s1, s2];
        s0 = s1;
      } else {
        peg$currPos = s0;
        s0 = peg$FAILED;
      }
    } else {
      peg$currPos = s0;
      s0 = peg$FAILED;
    }

    return s0;
  }

  function peg$parseNewline() {
    var s0, s1, s2, s3, s4, s5;

    s0 = peg$currPos;
    s1 = peg$parseLineBreakToken();
    if (s1 !== peg$FAILED) {
      s2 = [];
      s3 = peg$currPos;
      peg$savedPos = peg$currPos;
      s4 = peg$f41();
      if (s4) {
        s4 = undefined;
      } else {
        s4 = peg$FAILED;
      }
      if (s4 !== peg$FAILED) {
        s5 = peg$parseHereDocument();
        s3 = s5;
      } else {
        peg$currPos = s3;
        s3 = peg$FAILED;
      }
      while (s3 !== peg$FAILED) {
        s2.push(s3);
        if (s2.length >= 16) {
          s3 = peg$FAILED;
        } else {
          s3 = peg$currPos;
          peg$savedPos = peg$currPos;
          s4 = peg$f41();
          if (s4) {
            s4 = undefined;
          } else {
            s4 = peg$FAILED;
          }
          if (s4 !== peg$FAILED) {
            s5 = peg$parseHereDocument();
            s3 = s5;
          } else {
            peg$currPos = s3;
            s3 = peg$FAILED;
          }
        }
      }
      s1 = [s1, s2];
      s0 = s1;
    } else {
      peg$currPos = s0;
      s0 = peg$FAILED;
    }

    return s0;
  }

  function peg$parseHereDocument() {
    var s0, s1, s2, s3, s4, s5, s6, s7, s8;

    s0 = peg$currPos;
    s1 = peg$parseHere();
    s2 = peg$currPos;
    s3 = [];
    s4 = peg$currPos;
    s5 = peg$currPos;
    s6 = peg$parseDelimiter();
    if (s6 === peg$FAILED) {
      s5 = undefined;
    } else {
      peg$currPos = s5;
      s5 = peg$FAILED;
    }
    if (s5 !== peg$FAILED) {
      s6 = peg$currPos;
      s7 = peg$parseHereLine();
      if (s7 !== peg$FAILED) {
        if (input.charCodeAt(peg$currPos) === 10) {
          s8 = peg$c48;
          peg$currPos++;
        } else {
          s8 = peg$FAILED;
        }
        if (s8 === peg$FAILED) {
          s8 = null;
        }
        s7 = [s7, s8];
        s6 = s7;
      } else {
        peg$currPos = s6;
        s6 = peg$FAILED;
      }
      if (s6 === peg$FAILED) {
        if (input.charCodeAt(peg$currPos) === 10) {
          s6 = peg$c48;
          peg$currPos++;
        } else {
          s6 = peg$FAILED;
        }
      }
      if (s6 !== peg$FAILED) {
        s5 = [s5, s6];
        s4 = s5;
      } else {
        peg$currPos = s4;
        s4 = peg$FAILED;
      }
    } else {
      peg$currPos = s4;
      s4 = peg$FAILED;
    }
    while (s4 !== peg$FAILED) {
      s3.push(s4);
      s4 = peg$currPos;
      s5 = peg$currPos;
      s6 = peg$parseDelimiter();
      if (s6 === peg$FAILED) {
        s5 = undefined;
      } else {
        peg$currPos = s5;
        s5 = peg$FAILED;
      }
      if (s5 !== peg$FAILED) {
        s6 = peg$currPos;
        s7 = peg$parseHereLine();
        if (s7 !== peg$FAILED) {
          if (input.charCodeAt(peg$currPos) === 10) {
            s8 = peg$c48;
            peg$currPos++;
          } else {
            s8 = peg$FAILED;
          }
          if (s8 === peg$FAILED) {
            s8 = null;
          }
          s7 = [s7, s8];
          s6 = s7;
        } else {
          peg$currPos = s6;
          s6 = peg$FAILED;
        }
        if (s6 === peg$FAILED) {
          if (input.charCodeAt(peg$currPos) === 10) {
            s6 = peg$c48;
            peg$currPos++;
          } else {
            s6 = peg$FAILED;
          }
        }
        if (s6 !== peg$FAILED) {
          s5 = [s5, s6];
          s4 = s5;
        } else {
          peg$currPos = s4;
          s4 = peg$FAILED;
        }
      } else {
        peg$currPos = s4;
        s4 = peg$FAILED;
      }
    }
    s2 = input.substring(s2, peg$currPos);
    s3 = peg$currPos;
    s4 = peg$currPos;
    s5 = peg$parseDelimiter();
    if (s5 !== peg$FAILED) {
      if (input.charCodeAt(peg$currPos) === 10) {
        s6 = peg$c48;
        peg$currPos++;
      } else {
        s6 = peg$FAILED;
      }
      if (s6 === peg$FAILED) {
        s6 = null;
      }
      s5 = [s5, s6];
      s4 = s5;
    } else {
      peg$currPos = s4;
      s4 = peg$FAILED;
    }
    if (s4 === peg$FAILED) {
      s4 = null;
    }
    s3 = input.substring(s3, peg$currPos);
    peg$savedPos = s0;
    s0 = peg$f42(s1, s2, s3);

    return s0;
  }

  function peg$parseHereLine() {
    var s0, s1, s2, s3, s4, s5;

    s0 = peg$currPos;
    peg$savedPos = peg$currPos;
    s1 = peg$f43();
    if (s1) {
      s1 = undefined;
    } else {
      s1 = peg$FAILED;
    }
    if (s1 !== peg$FAILED) {
      s2 = [];
      if (peg$r5.test(input.charAt(peg$currPos))) {
        s3 = input.charAt(peg$currPos);
        peg$currPos++;
      } else {
        s3 = peg$FAILED;
      }
      if (s3 === peg$FAILED) {
        s3 = peg$currPos;
        if (input.charCodeAt(peg$currPos) === 92) {
          s4 = peg$c49;
          peg$currPos++;
        } else {
          s4 = peg$FAILED;
        }
        if (s4 !== peg$FAILED) {
          if (input.length > peg$currPos) {
            s5 = input.charAt(peg$currPos);
            peg$currPos++;
          } else {
            s5 = peg$FAILED;
          }
          if (s5 !== peg$FAILED) {
            s4 = [s4, s5];
            s3 = s4;
          } else {
            peg$currPos = s3;
            s3 = peg$FAILED;
          }
        } else {
          peg$currPos = s3;
          s3 = peg$FAILED;
        }
      }
      if (s3 !== peg$FAILED) {
        while (s3 !== peg$FAILED) {
          s2.push(s3);
          if (peg$r5.test(input.charAt(peg$currPos))) {
            s3 = input.charAt(peg$currPos);
            peg$currPos++;
          } else {
            s3 = peg$FAILED;
          }
          if (s3 === peg$FAILED) {
            s3 = peg$currPos;
            if (input.charCodeAt(peg$currPos) === 92) {
              s4 = peg$c49;
              peg$currPos++;
            } else {
              s4 = peg$FAILED;
            }
            if (s4 !== peg$FAILED) {
              if (input.length > peg$currPos) {
                s5 = input.charAt(peg$currPos);
                peg$currPos++;
              } else {
                s5 = peg$FAILED;
              }
              if (s5 !== peg$FAILED) {
                s4 = [s4, s5];
                s3 = s4;
              } else {
                peg$currPos = s3;
                s3 = peg$FAILED;
              }
            } else {
              peg$currPos = s3;
              s3 = peg$FAILED;
            }
          }
        }
      } else {
        s2 = peg$FAILED;
      }
      if (s2 !== peg$FAILED) {
        s1 = [s1, s2];
        s0 = s1;
      } else {
        peg$currPos = s0;
        s0 = peg$FAILED;
      }
    } else {
      peg$currPos = s0;
      s0 = peg$FAILED;
    }
    if (s0 === peg$FAILED) {
      s0 = [];
      if (peg$r6.test(input.charAt(peg$currPos))) {
        s1 = input.charAt(peg$currPos);
        peg$currPos++;
      } else {
        s1 = peg$FAILED;
      }
      if (s1 !== peg$FAILED) {
        while (s1 !== peg$FAILED) {
          s0.push(s1);
          if (peg$r6.test(input.charAt(peg$currPos))) {
            s1 = input.charAt(peg$currPos);
            peg$currPos++;
          } else {
            s1 = peg$FAILED;
          }
        }
      } else {
        s0 = peg$FAILED;
      }
    }

    return s0;
  }

  function peg$parseDelimiter() {
    var s0, s1, s2;

    s0 = peg$currPos;
    s1 = peg$currPos;
    peg$savedPos = peg$currPos;
    s2 = peg$f44();
    if (s2) {
      s2 = undefined;
    } else {
      s2 = peg$FAILED;
    }
    if (s2 !== peg$FAILED) {
      s1 = input.substring(s1, peg$currPos);
    } else {
      s1 = s2;
    }
    if (s1 !== peg$FAILED) {
      peg$savedPos = peg$currPos;
      s2 = peg$f45(s1);
      if (s2) {
        s2 = undefined;
      } else {
        s2 = peg$FAILED;
      }
      if (s2 !== peg$FAILED) {
        s1 = [s1, s2];
        s0 = s1;
      } else {
        peg$currPos = s0;
        s0 = peg$FAILED;
      }
    } else {
      peg$currPos = s0;
      s0 = peg$FAILED;
    }

    return s0;
  }

  function peg$parseHereText() {
    var s0, s1, s2;

    s0 = [];
    s1 = peg$parseExpansion();
    if (s1 === peg$FAILED) {
      s1 = peg$currPos;
      peg$savedPos = peg$currPos;
      s2 = peg$f46();
      if (s2) {
        s2 = undefined;
      } else {
        s2 = peg$FAILED;
      }
      if (s2 !== peg$FAILED) {
        peg$savedPos = s1;
        s2 = peg$f47();
      }
      s1 = s2;
      if (s1 === peg$FAILED) {
        s1 = peg$currPos;
        if (peg$r7.test(input.charAt(peg$currPos))) {
          s2 = input.charAt(peg$currPos);
          peg$currPos++;
        } else {
          s2 = peg$FAILED;
        }
        if (s2 !== peg$FAILED) {
          peg$savedPos = s1;
          s2 = peg$f48();
        }
        s1 = s2;
      }
    }
    while (s1 !== peg$FAILED) {
      s0.push(s1);
      s1 = peg$parseExpansion();
      if (s1 === peg$FAILED) {
        s1 = peg$currPos;
        peg$savedPos = peg$currPos;
        s2 = peg$f46();
        if (s2) {
          s2 = undefined;
        } else {
          s2 = peg$FAILED;
        }
        if (s2 !== peg$FAILED) {
          peg$savedPos = s1;
          s2 = peg$f47();
        }
        s1 = s2;
        if (s1 === peg$FAILED) {
          s1 = peg$currPos;
          if (peg$r7.test(input.charAt(peg$currPos))) {
            s2 = input.charAt(peg$currPos);
            peg$currPos++;
          } else {
            s2 = peg$FAILED;
          }
          if (s2 !== peg$FAILED) {
            peg$savedPos = s1;
            s2 = peg$f48();
          }
          s1 = s2;
        }
      }
    }

    return s0;
  }

  function peg$parseWord() {
    var s0, s1, s2, s3, s4, s5, s6, s7, s8, s9;

    s0 = peg$currPos;
    s1 = peg$currPos;
    if (input.charCodeAt(peg$currPos) === 35) {
      s2 = peg$c8;
      peg$currPos++;
    } else {
      s2 = peg$FAILED;
    }
    if (s2 === peg$FAILED) {
      s1 = undefined;
    } else {
      peg$currPos = s1;
      s1 = peg$FAILED;
    }
    if (s1 !== peg$FAILED) {
      s2 = [];
      s3 = peg$parsePart();
      if (s3 !== peg$FAILED) {
        while (s3 !== peg$FAILED) {
          s2.push(s3);
          s3 = peg$parsePart();
        }
      } else {
        s2 = peg$FAILED;
      }
      if (s2 !== peg$FAILED) {
        s3 = peg$currPos;
        peg$savedPos = peg$currPos;
        s4 = peg$f49(s2);
        if (s4) {
          s4 = undefined;
        } else {
          s4 = peg$FAILED;
        }
        if (s4 !== peg$FAILED) {
          s5 = [];
          s6 = peg$currPos;
          s7 = peg$parseAmpersand();
          if (s7 !== peg$FAILED) {
            s8 = [];
            s9 = peg$parsePart();
            while (s9 !== peg$FAILED) {
              s8.push(s9);
              s9 = peg$parsePart();
            }
            s7 = [s7, s8];
            s6 = s7;
          } else {
            peg$currPos = s6;
            s6 = peg$FAILED;
          }
          if (s6 !== peg$FAILED) {
            while (s6 !== peg$FAILED) {
              s5.push(s6);
              s6 = peg$currPos;
              s7 = peg$parseAmpersand();
              if (s7 !== peg$FAILED) {
                s8 = [];
                s9 = peg$parsePart();
                while (s9 !== peg$FAILED) {
                  s8.push(s9);
                  s9 = peg$parsePart();
                }
                s7 = [s7, s8];
                s6 = s7;
              } else {
                peg$currPos = s6;
                s6 = peg$FAILED;
              }
            }
          } else {
            s5 = peg$FAILED;
          }
          if (s5 !== peg$FAILED) {
            s3 = s5;
          } else {
            peg$currPos = s3;
            s3 = peg$FAILED;
          }
        } else {
          peg$currPos = s3;
          s3 = peg$FAILED;
        }
        if (s3 === peg$FAILED) {
          s3 = null;
        }
        peg$savedPos = s0;
        s0 = peg$f50(s2, s3);
      } else {
        peg$currPos = s0;
        s0 = peg$FAILED;
      }
    } else {
      peg$currPos = s0;
      s0 = peg$FAILED;
    }

    return s0;
  }

  function peg$parseEmptyWord() {
    var s0, s1;

    s0 = peg$currPos;
    s1 = '';
    peg$savedPos = s0;
    s1 = peg$f51();
    s0 = s1;

    return s0;
  }

  function peg$parsePart() {
    var s0, s1, s2;

    s0 = peg$currPos;
    s1 = peg$currPos;
    s2 = peg$parseDelimiting();
    if (s2 === peg$FAILED) {
      s1 = undefined;
    } else {
      peg$currPos = s1;
      s1 = peg$FAILED;
    }
    if (s1 !== peg$FAILED) {
      s2 = peg$parseSingleQuoted();
      if (s2 === peg$FAILED) {
        s2 = peg$parseBare();
        if (s2 === peg$FAILED) {
          s2 = peg$parseDoubleQuoted();
          if (s2 === peg$FAILED) {
            s2 = peg$parseDollarQuoted();
            if (s2 === peg$FAILED) {
              s2 = peg$parseExpansion();
              if (s2 === peg$FAILED) {
                s2 = peg$parseEscape();
                if (s2 === peg$FAILED) {
                  s2 = peg$parseProcessSubstitution();
                  if (s2 === peg$FAILED) {
                    s2 = peg$parseRepairedPart();
                    if (s2 === peg$FAILED) {
                      s2 = peg$parseOtherCharacter();
                    }
                  }
                }
              }
            }
          }
        }
      }
      if (s2 !== peg$FAILED) {
        s0 = s2;
      } else {
        peg$currPos = s0;
        s0 = peg$FAILED;
      }
    } else {
      peg$currPos = s0;
      s0 = peg$FAILED;
    }

    return s0;
  }

  function peg$parseBare() {
    var s0, s1;

    s0 = peg$currPos;
    peg$savedPos = peg$currPos;
    s1 = peg$f52();
    if (s1) {
      s1 = undefined;
    } else {
      s1 = peg$FAILED;
    }
    if (s1 !== peg$FAILED) {
      peg$savedPos = s0;
      s1 = peg$f53();
    }
    s0 = s1;

    return s0;
  }

  function peg$parseOtherCharacter() {
    var s0, s1, s2, s3, s4;

    s0 = peg$currPos;
    s1 = peg$currPos;
    s2 = peg$currPos;
    s3 = peg$parseRepairing();
    if (s3 !== peg$FAILED) {
      if (input.charCodeAt(peg$currPos) === 13) {
        s4 = peg$c50;
        peg$currPos++;
      } else {
        s4 = peg$FAILED;
      }
      if (s4 === peg$FAILED) {
        s4 = peg$parseOddSpace();
      }
      if (s4 !== peg$FAILED) {
        s3 = [s3, s4];
        s2 = s3;
      } else {
        peg$currPos = s2;
        s2 = peg$FAILED;
      }
    } else {
      peg$currPos = s2;
      s2 = peg$FAILED;
    }
    if (s2 === peg$FAILED) {
      s1 = undefined;
    } else {
      peg$currPos = s1;
      s1 = peg$FAILED;
    }
    if (s1 !== peg$FAILED) {
      if (peg$r8.test(input.charAt(peg$currPos))) {
        s2 = input.charAt(peg$currPos);
        peg$currPos++;
      } else {
        s2 = peg$FAILED;
      }
      if (s2 !== peg$FAILED) {
        peg$savedPos = s0;
        s0 = peg$f54();
      } else {
        peg$currPos = s0;
        s0 = peg$FAILED;
      }
    } else {
      peg$currPos = s0;
      s0 = peg$FAILED;
    }

    return s0;
  }

  function peg$parseEscape() {
    var s0, s1, s2, s3, s4, s5, s6, s7, s8, s9;

    s0 = peg$currPos;
    s1 = peg$currPos;
    s2 = peg$currPos;
    s3 = peg$parseRepairing();
    if (s3 !== peg$FAILED) {
      if (input.charCodeAt(peg$currPos) === 92) {
        s4 = peg$c49;
        peg$currPos++;
      } else {
        s4 = peg$FAILED;
      }
      if (s4 !== peg$FAILED) {
        s5 = peg$currPos;
        peg$savedPos = peg$currPos;
        s6 = peg$f55();
        if (s6) {
          s6 = undefined;
        } else {
          s6 = peg$FAILED;
        }
        if (s6 !== peg$FAILED) {
          s7 = peg$parseLineBreak();
          if (s7 !== peg$FAILED) {
            peg$savedPos = peg$currPos;
            s8 = peg$f56();
            if (s8) {
              s8 = undefined;
            } else {
              s8 = peg$FAILED;
            }
            if (s8 !== peg$FAILED) {
              if (input.charCodeAt(peg$currPos) === 45) {
                s9 = peg$c20;
                peg$currPos++;
              } else {
                s9 = peg$FAILED;
              }
              if (s9 !== peg$FAILED) {
                s6 = [s6, s7, s8, s9];
                s5 = s6;
              } else {
                peg$currPos = s5;
                s5 = peg$FAILED;
              }
            } else {
              peg$currPos = s5;
              s5 = peg$FAILED;
            }
          } else {
            peg$currPos = s5;
            s5 = peg$FAILED;
          }
        } else {
          peg$currPos = s5;
          s5 = peg$FAILED;
        }
        if (s5 === peg$FAILED) {
          if (input.charCodeAt(peg$currPos) === 13) {
            s5 = peg$c50;
            peg$currPos++;
          } else {
            s5 = peg$FAILED;
          }
        }
        if (s5 !== peg$FAILED) {
          s3 = [s3, s4, s5];
          s2 = s3;
        } else {
          peg$currPos = s2;
          s2 = peg$FAILED;
        }
      } else {
        peg$currPos = s2;
        s2 = peg$FAILED;
      }
    } else {
      peg$currPos = s2;
      s2 = peg$FAILED;
    }
    if (s2 === peg$FAILED) {
      s1 = undefined;
    } else {
      peg$currPos = s1;
      s1 = peg$FAILED;
    }
    if (s1 !== peg$FAILED) {
      if (input.charCodeAt(peg$currPos) === 92) {
        s2 = peg$c49;
        peg$currPos++;
      } else {
        s2 = peg$FAILED;
      }
      if (s2 !== peg$FAILED) {
        if (input.length > peg$currPos) {
          s3 = input.charAt(peg$currPos);
          peg$currPos++;
        } else {
          s3 = peg$FAILED;
        }
        if (s3 !== peg$FAILED) {
          peg$savedPos = s0;
          s0 = peg$f57(s3);
        } else {
          peg$currPos = s0;
          s0 = peg$FAILED;
        }
      } else {
        peg$currPos = s0;
        s0 = peg$FAILED;
      }
    } else {
      peg$currPos = s0;
      s0 = peg$FAILED;
    }

    return s0;
  }

  function peg$parseSingleQuoted() {
    var s0, s1, s2, s3;

    s0 = peg$currPos;
    if (input.charCodeAt(peg$currPos) === 39) {
      s1 = peg$c51;
      peg$currPos++;
    } else {
      s1 = peg$FAILED;
    }
    if (s1 !== peg$FAILED) {
      s2 = peg$currPos;
      peg$savedPos = peg$currPos;
      s3 = peg$f58();
      if (s3) {
        s3 = undefined;
      } else {
        s3 = peg$FAILED;
      }
      if (s3 !== peg$FAILED) {
        s2 = input.substring(s2, peg$currPos);
      } else {
        s2 = s3;
      }
      if (s2 !== peg$FAILED) {
        if (input.charCodeAt(peg$currPos) === 39) {
          s3 = peg$c51;
          peg$currPos++;
        } else {
          s3 = peg$FAILED;
        }
        if (s3 === peg$FAILED) {
          s3 = null;
        }
        peg$savedPos = s0;
        s0 = peg$f59(s2, s3);
      } else {
        peg$currPos = s0;
        s0 = peg$FAILED;
      }
    } else {
      peg$currPos = s0;
      s0 = peg$FAILED;
    }

    return s0;
  }

  function peg$parseDoubleQuoted() {
    var s0, s1, s2, s3, s4;

    s0 = peg$currPos;
    s1 = peg$currPos;
    s2 = peg$currPos;
    if (input.charCodeAt(peg$currPos) === 36) {
      s3 = peg$c52;
      peg$currPos++;
    } else {
      s3 = peg$FAILED;
    }
    if (s3 === peg$FAILED) {
      s3 = null;
    }
    if (input.charCodeAt(peg$currPos) === 34) {
      s4 = peg$c53;
      peg$currPos++;
    } else {
      s4 = peg$FAILED;
    }
    if (s4 !== peg$FAILED) {
      s3 = [s3, s4];
      s2 = s3;
    } else {
      peg$currPos = s2;
      s2 = peg$FAILED;
    }
    if (s2 !== peg$FAILED) {
      s1 = input.substring(s1, peg$currPos);
    } else {
      s1 = s2;
    }
    if (s1 !== peg$FAILED) {
      s2 = [];
      s3 = peg$parseInnerPart();
      while (s3 !== peg$FAILED) {
        s2.push(s3);
        s3 = peg$parseInnerPart();
      }
      if (input.charCodeAt(peg$currPos) === 34) {
        s3 = peg$c53;
        peg$currPos++;
      } else {
        s3 = peg$FAILED;
      }
      if (s3 === peg$FAILED) {
        s3 = null;
      }
      peg$savedPos = s0;
      s0 = peg$f60(s1, s2, s3);
    } else {
      peg$currPos = s0;
      s0 = peg$FAILED;
    }

    return s0;
  }

  function peg$parseInnerPart() {
    var s0, s1;

    s0 = peg$currPos;
    peg$savedPos = peg$currPos;
    s1 = peg$f61();
    if (s1) {
      s1 = undefined;
    } else {
      s1 = peg$FAILED;
    }
    if (s1 !== peg$FAILED) {
      peg$savedPos = s0;
      s1 = peg$f62();
    }
    s0 = s1;
    if (s0 === peg$FAILED) {
      s0 = peg$parseInnerExpansion();
    }

    return s0;
  }

  function peg$parseInnerExpansion() {
    var s0, s1, s2, s3, s4;

    s0 = peg$currPos;
    s1 = peg$currPos;
    if (peg$r9.test(input.charAt(peg$currPos))) {
      s2 = input.charAt(peg$currPos);
      peg$currPos++;
    } else {
      s2 = peg$FAILED;
    }
    if (s2 !== peg$FAILED) {
      peg$currPos = s1;
      s1 = undefined;
    } else {
      s1 = peg$FAILED;
    }
    if (s1 !== peg$FAILED) {
      peg$savedPos = peg$currPos;
      s2 = peg$f63();
      if (s2) {
        s2 = undefined;
      } else {
        s2 = peg$FAILED;
      }
      if (s2 !== peg$FAILED) {
        s3 = peg$parseExpansion();
        if (s3 === peg$FAILED) {
          s3 = peg$currPos;
          if (input.charCodeAt(peg$currPos) === 36) {
            s4 = peg$c52;
            peg$currPos++;
          } else {
            s4 = peg$FAILED;
          }
          if (s4 !== peg$FAILED) {
            peg$savedPos = s3;
            s4 = peg$f64();
          }
          s3 = s4;
        }
        if (s3 !== peg$FAILED) {
          peg$savedPos = peg$currPos;
          s4 = peg$f65();
          if (s4) {
            s4 = undefined;
          } else {
            s4 = peg$FAILED;
          }
          if (s4 !== peg$FAILED) {
            s0 = s3;
          } else {
            peg$currPos = s0;
            s0 = peg$FAILED;
          }
        } else {
          peg$currPos = s0;
          s0 = peg$FAILED;
        }
      } else {
        peg$currPos = s0;
        s0 = peg$FAILED;
      }
    } else {
      peg$currPos = s0;
      s0 = peg$FAILED;
    }

    return s0;
  }

  function peg$parseDollarQuoted() {
    var s0, s1, s2, s3, s4;

    s0 = peg$currPos;
    if (input.startsWith(peg$c54, peg$currPos)) {
      s1 = peg$c54;
      peg$currPos += 2;
    } else {
      s1 = peg$FAILED;
    }
    if (s1 !== peg$FAILED) {
      s2 = [];
      s3 = peg$parseSurrogatePair();
      if (s3 === peg$FAILED) {
        s3 = peg$currPos;
        peg$savedPos = peg$currPos;
        s4 = peg$f66();
        if (s4) {
          s4 = undefined;
        } else {
          s4 = peg$FAILED;
        }
        if (s4 !== peg$FAILED) {
          s3 = input.substring(s3, peg$currPos);
        } else {
          s3 = s4;
        }
        if (s3 === peg$FAILED) {
          s3 = peg$parseAnsiEscape();
        }
      }
      while (s3 !== peg$FAILED) {
        s2.push(s3);
        s3 = peg$parseSurrogatePair();
        if (s3 === peg$FAILED) {
          s3 = peg$currPos;
          peg$savedPos = peg$currPos;
          s4 = peg$f66();
          if (s4) {
            s4 = undefined;
          } else {
            s4 = peg$FAILED;
          }
          if (s4 !== peg$FAILED) {
            s3 = input.substring(s3, peg$currPos);
          } else {
            s3 = s4;
          }
          if (s3 === peg$FAILED) {
            s3 = peg$parseAnsiEscape();
          }
        }
      }
      if (input.charCodeAt(peg$currPos) === 39) {
        s3 = peg$c51;
        peg$currPos++;
      } else {
        s3 = peg$FAILED;
      }
      if (s3 === peg$FAILED) {
        s3 = null;
      }
      peg$savedPos = s0;
      s0 = peg$f67(s2, s3);
    } else {
      peg$currPos = s0;
      s0 = peg$FAILED;
    }

    return s0;
  }

  function peg$parseAnsiEscape() {
    var s0, s1, s2, s3, s4, s5, s6, s7, s8;

    s0 = peg$currPos;
    if (input.charCodeAt(peg$currPos) === 92) {
      s1 = peg$c49;
      peg$currPos++;
    } else {
      s1 = peg$FAILED;
    }
    if (s1 !== peg$FAILED) {
      s2 = peg$currPos;
      if (peg$r10.test(input.charAt(peg$currPos))) {
        s3 = input.charAt(peg$currPos);
        peg$currPos++;
      } else {
        s3 = peg$FAILED;
      }
      if (s3 !== peg$FAILED) {
        peg$savedPos = s2;
        s3 = peg$f68(s3);
      }
      s2 = s3;
      if (s2 === peg$FAILED) {
        s2 = peg$currPos;
        s3 = peg$currPos;
        s4 = peg$currPos;
        s5 = [];
        if (peg$r11.test(input.charAt(peg$currPos))) {
          s6 = input.charAt(peg$currPos);
          peg$currPos++;
        } else {
          s6 = peg$FAILED;
        }
        while (s6 !== peg$FAILED) {
          s5.push(s6);
          if (s5.length >= 3) {
            s6 = peg$FAILED;
          } else {
            if (peg$r11.test(input.charAt(peg$currPos))) {
              s6 = input.charAt(peg$currPos);
              peg$currPos++;
            } else {
              s6 = peg$FAILED;
            }
          }
        }
        if (s5.length < 1) {
          peg$currPos = s4;
          s4 = peg$FAILED;
        } else {
          s4 = s5;
        }
        if (s4 !== peg$FAILED) {
          s3 = input.substring(s3, peg$currPos);
        } else {
          s3 = s4;
        }
        if (s3 !== peg$FAILED) {
          peg$savedPos = s2;
          s3 = peg$f69(s3);
        }
        s2 = s3;
        if (s2 === peg$FAILED) {
          s2 = peg$currPos;
          if (input.startsWith(peg$c55, peg$currPos)) {
            s3 = peg$c55;
            peg$currPos += 2;
          } else {
            s3 = peg$FAILED;
          }
          if (s3 !== peg$FAILED) {
            s4 = peg$currPos;
            peg$savedPos = peg$currPos;
            s5 = peg$f70();
            if (s5) {
              s5 = undefined;
            } else {
              s5 = peg$FAILED;
            }
            if (s5 !== peg$FAILED) {
              s4 = input.substring(s4, peg$currPos);
            } else {
              s4 = s5;
            }
            if (s4 !== peg$FAILED) {
              if (input.charCodeAt(peg$currPos) === 125) {
                s5 = peg$c36;
                peg$currPos++;
              } else {
                s5 = peg$FAILED;
              }
              if (s5 === peg$FAILED) {
                s5 = null;
              }
              peg$savedPos = s2;
              s2 = peg$f71(s4);
            } else {
              peg$currPos = s2;
              s2 = peg$FAILED;
            }
          } else {
            peg$currPos = s2;
            s2 = peg$FAILED;
          }
          if (s2 === peg$FAILED) {
            s2 = peg$currPos;
            if (input.charCodeAt(peg$currPos) === 120) {
              s3 = peg$c56;
              peg$currPos++;
            } else {
              s3 = peg$FAILED;
            }
            if (s3 !== peg$FAILED) {
              s4 = peg$currPos;
              s5 = peg$currPos;
              s6 = [];
              s7 = peg$parseHex();
              while (s7 !== peg$FAILED) {
                s6.push(s7);
                if (s6.length >= 2) {
                  s7 = peg$FAILED;
                } else {
                  s7 = peg$parseHex();
                }
              }
              if (s6.length < 1) {
                peg$currPos = s5;
                s5 = peg$FAILED;
              } else {
                s5 = s6;
              }
              if (s5 !== peg$FAILED) {
                s4 = input.substring(s4, peg$currPos);
              } else {
                s4 = s5;
              }
              if (s4 !== peg$FAILED) {
                peg$savedPos = s2;
                s2 = peg$f72(s4);
              } else {
                peg$currPos = s2;
                s2 = peg$FAILED;
              }
            } else {
              peg$currPos = s2;
              s2 = peg$FAILED;
            }
            if (s2 === peg$FAILED) {
              s2 = peg$currPos;
              s3 = peg$currPos;
              if (input.charCodeAt(peg$currPos) === 117) {
                s4 = peg$c57;
                peg$currPos++;
              } else {
                s4 = peg$FAILED;
              }
              if (s4 !== peg$FAILED) {
                s5 = peg$currPos;
                s6 = peg$currPos;
                s7 = [];
                s8 = peg$parseHex();
                while (s8 !== peg$FAILED) {
                  s7.push(s8);
                  if (s7.length >= 4) {
                    s8 = peg$FAILED;
                  } else {
                    s8 = peg$parseHex();
                  }
                }
                if (s7.length < 1) {
                  peg$currPos = s6;
                  s6 = peg$FAILED;
                } else {
                  s6 = s7;
                }
                if (s6 !== peg$FAILED) {
                  s5 = input.substring(s5, peg$currPos);
                } else {
                  s5 = s6;
                }
                if (s5 !== peg$FAILED) {
                  s3 = s5;
                } else {
                  peg$currPos = s3;
                  s3 = peg$FAILED;
                }
              } else {
                peg$currPos = s3;
                s3 = peg$FAILED;
              }
              if (s3 === peg$FAILED) {
                s3 = peg$currPos;
                if (input.charCodeAt(peg$currPos) === 85) {
                  s4 = peg$c58;
                  peg$currPos++;
                } else {
                  s4 = peg$FAILED;
                }
                if (s4 !== peg$FAILED) {
                  s5 = peg$currPos;
                  s6 = peg$currPos;
                  s7 = [];
                  s8 = peg$parseHex();
                  while (s8 !== peg$FAILED) {
                    s7.push(s8);
                    if (s7.length >= 8) {
                      s8 = peg$FAILED;
                    } else {
                      s8 = peg$parseHex();
                    }
                  }
                  if (s7.length < 1) {
                    peg$currPos = s6;
                    s6 = peg$FAILED;
                  } else {
                    s6 = s7;
                  }
                  if (s6 !== peg$FAILED) {
                    s5 = input.substring(s5, peg$currPos);
                  } else {
                    s5 = s6;
                  }
                  if (s5 !== peg$FAILED) {
                    s3 = s5;
                  } else {
                    peg$currPos = s3;
                    s3 = peg$FAILED;
                  }
                } else {
                  peg$currPos = s3;
                  s3 = peg$FAILED;
                }
              }
              if (s3 !== peg$FAILED) {
                peg$savedPos = s2;
                s3 = peg$f73(s3);
              }
              s2 = s3;
              if (s2 === peg$FAILED) {
                s2 = peg$currPos;
                if (input.charCodeAt(peg$currPos) === 99) {
                  s3 = peg$c59;
                  peg$currPos++;
                } else {
                  s3 = peg$FAILED;
                }
                if (s3 !== peg$FAILED) {
                  s4 = peg$currPos;
                  s5 = peg$currPos;
                  if (input.charCodeAt(peg$currPos) === 92) {
                    s6 = peg$c49;
                    peg$currPos++;
                  } else {
                    s6 = peg$FAILED;
                  }
                  if (s6 !== peg$FAILED) {
                    if (peg$r12.test(input.charAt(peg$currPos))) {
                      s7 = input.charAt(peg$currPos);
                      peg$currPos++;
                    } else {
                      s7 = peg$FAILED;
                    }
                    if (s7 === peg$FAILED) {
                      s7 = null;
                    }
                    s6 = [s6, s7];
                    s5 = s6;
                  } else {
                    peg$currPos = s5;
                    s5 = peg$FAILED;
                  }
                  if (s5 === peg$FAILED) {
                    if (peg$r13.test(input.charAt(peg$currPos))) {
                      s5 = input.charAt(peg$currPos);
                      peg$currPos++;
                    } else {
                      s5 = peg$FAILED;
                    }
                  }
                  if (s5 !== peg$FAILED) {
                    s4 = input.substring(s4, peg$currPos);
                  } else {
                    s4 = s5;
                  }
                  if (s4 !== peg$FAILED) {
                    peg$savedPos = s2;
                    s2 = peg$f74(s4);
                  } else {
                    peg$currPos = s2;
                    s2 = peg$FAILED;
                  }
                } else {
                  peg$currPos = s2;
                  s2 = peg$FAILED;
                }
                if (s2 === peg$FAILED) {
                  s2 = peg$currPos;
                  if (input.length > peg$currPos) {
                    s3 = input.charAt(peg$currPos);
                    peg$currPos++;
                  } else {
                    s3 = peg$FAILED;
                  }
                  if (s3 !== peg$FAILED) {
                    peg$savedPos = s2;
                    s3 = peg$f75(s3);
                  }
                  s2 = s3;
                }
              }
            }
          }
        }
      }
      if (s2 !== peg$FAILED) {
        s0 = s2;
      } else {
        peg$currPos = s0;
        s0 = peg$FAILED;
      }
    } else {
      peg$currPos = s0;
      s0 = peg$FAILED;
    }

    return s0;
  }

  function peg$parseExpansion() {
    var s0, s1, s2;

    s0 = peg$currPos;
    if (input.charCodeAt(peg$currPos) === 36) {
      s1 = peg$c52;
      peg$currPos++;
    } else {
      s1 = peg$FAILED;
    }
    if (s1 !== peg$FAILED) {
      s2 = peg$parseName();
      if (s2 === peg$FAILED) {
        if (peg$r14.test(input.charAt(peg$currPos))) {
          s2 = input.charAt(peg$currPos);
          peg$currPos++;
        } else {
          s2 = peg$FAILED;
        }
      }
      if (s2 !== peg$FAILED) {
        peg$savedPos = s0;
        s0 = peg$f76(s2);
      } else {
        peg$currPos = s0;
        s0 = peg$FAILED;
      }
    } else {
      peg$currPos = s0;
      s0 = peg$FAILED;
    }
    if (s0 === peg$FAILED) {
      s0 = peg$parseParameter();
      if (s0 === peg$FAILED) {
        s0 = peg$currPos;
        s1 = peg$currPos;
        if (input.startsWith(peg$c60, peg$currPos)) {
          s2 = peg$c60;
          peg$currPos += 3;
        } else {
          s2 = peg$FAILED;
        }
        if (s2 === peg$FAILED) {
          if (input.startsWith(peg$c61, peg$currPos)) {
            s2 = peg$c61;
            peg$currPos += 2;
          } else {
            s2 = peg$FAILED;
          }
        }
        if (s2 !== peg$FAILED) {
          peg$currPos = s1;
          s1 = undefined;
        } else {
          s1 = peg$FAILED;
        }
        if (s1 !== peg$FAILED) {
          s2 = peg$parseArithmetic();
          if (s2 !== peg$FAILED) {
            s0 = s2;
          } else {
            peg$currPos = s0;
            s0 = peg$FAILED;
          }
        } else {
          peg$currPos = s0;
          s0 = peg$FAILED;
        }
        if (s0 === peg$FAILED) {
          s0 = peg$currPos;
          s1 = peg$currPos;
          if (input.startsWith(peg$c62, peg$currPos)) {
            s2 = peg$c62;
            peg$currPos += 2;
          } else {
            s2 = peg$FAILED;
          }
          if (s2 !== peg$FAILED) {
            peg$currPos = s1;
            s1 = undefined;
          } else {
            s1 = peg$FAILED;
          }
          if (s1 !== peg$FAILED) {
            s2 = peg$parseSubstitution();
            if (s2 !== peg$FAILED) {
              s0 = s2;
            } else {
              peg$currPos = s0;
              s0 = peg$FAILED;
            }
          } else {
            peg$currPos = s0;
            s0 = peg$FAILED;
          }
          if (s0 === peg$FAILED) {
            s0 = peg$parseBackquoted();
          }
        }
      }
    }

    return s0;
  }

  function peg$parseParameter() {
    var s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11;

    s0 = peg$currPos;
    if (input.startsWith(peg$c63, peg$currPos)) {
      s1 = peg$c63;
      peg$currPos += 2;
    } else {
      s1 = peg$FAILED;
    }
    if (s1 !== peg$FAILED) {
      s2 = peg$parseEnter();
      if (s2 !== peg$FAILED) {
        s3 = peg$currPos;
        s4 = peg$currPos;
        if (peg$r15.test(input.charAt(peg$currPos))) {
          s5 = input.charAt(peg$currPos);
          peg$currPos++;
        } else {
          s5 = peg$FAILED;
        }
        if (s5 !== peg$FAILED) {
          s6 = peg$currPos;
          if (peg$r16.test(input.charAt(peg$currPos))) {
            s7 = input.charAt(peg$currPos);
            peg$currPos++;
          } else {
            s7 = peg$FAILED;
          }
          if (s7 !== peg$FAILED) {
            peg$currPos = s6;
            s6 = undefined;
          } else {
            s6 = peg$FAILED;
          }
          if (s6 !== peg$FAILED) {
            s5 = [s5, s6];
            s4 = s5;
          } else {
            peg$currPos = s4;
            s4 = peg$FAILED;
          }
        } else {
          peg$currPos = s4;
          s4 = peg$FAILED;
        }
        if (s4 === peg$FAILED) {
          s4 = null;
        }
        s3 = input.substring(s3, peg$currPos);
        s4 = peg$currPos;
        peg$savedPos = peg$currPos;
        s5 = peg$f77(s3);
        if (s5) {
          s5 = undefined;
        } else {
          s5 = peg$FAILED;
        }
        if (s5 === peg$FAILED) {
          if (peg$r17.test(input.charAt(peg$currPos))) {
            s5 = input.charAt(peg$currPos);
            peg$currPos++;
          } else {
            s5 = peg$FAILED;
          }
        }
        if (s5 === peg$FAILED) {
          s5 = null;
        }
        s4 = input.substring(s4, peg$currPos);
        s5 = peg$currPos;
        if (input.charCodeAt(peg$currPos) === 91) {
          s6 = peg$c14;
          peg$currPos++;
        } else {
          s6 = peg$FAILED;
        }
        if (s6 !== peg$FAILED) {
          s7 = peg$parseIndex();
          if (input.charCodeAt(peg$currPos) === 93) {
            s8 = peg$c15;
            peg$currPos++;
          } else {
            s8 = peg$FAILED;
          }
          if (s8 !== peg$FAILED) {
            s5 = s7;
          } else {
            peg$currPos = s5;
            s5 = peg$FAILED;
          }
        } else {
          peg$currPos = s5;
          s5 = peg$FAILED;
        }
        if (s5 === peg$FAILED) {
          s5 = null;
        }
        s6 = peg$currPos;
        s7 = peg$currPos;
        s8 = peg$currPos;
        if (input.charCodeAt(peg$currPos) === 47) {
          s9 = peg$c64;
          peg$currPos++;
        } else {
          s9 = peg$FAILED;
        }
        if (s9 !== peg$FAILED) {
          if (peg$r18.test(input.charAt(peg$currPos))) {
            s10 = input.charAt(peg$currPos);
            peg$currPos++;
          } else {
            s10 = peg$FAILED;
          }
          if (s10 === peg$FAILED) {
            s10 = null;
          }
          s9 = [s9, s10];
          s8 = s9;
        } else {
          peg$currPos = s8;
          s8 = peg$FAILED;
        }
        if (s8 !== peg$FAILED) {
          s7 = input.substring(s7, peg$currPos);
        } else {
          s7 = s8;
        }
        if (s7 !== peg$FAILED) {
          s8 = peg$parsePattern();
          s9 = peg$currPos;
          if (input.charCodeAt(peg$currPos) === 47) {
            s10 = peg$c64;
            peg$currPos++;
          } else {
            s10 = peg$FAILED;
          }
          if (s10 !== peg$FAILED) {
            s11 = peg$parseOperand();
            s9 = s11;
          } else {
            peg$currPos = s9;
            s9 = peg$FAILED;
          }
          if (s9 === peg$FAILED) {
            s9 = null;
          }
          peg$savedPos = s6;
          s6 = peg$f78(s3, s4, s5, s7, s8, s9);
        } else {
          peg$currPos = s6;
          s6 = peg$FAILED;
        }
        if (s6 === peg$FAILED) {
          s6 = peg$currPos;
          s7 = peg$currPos;
          if (input.startsWith(peg$c65, peg$currPos)) {
            s8 = peg$c65;
            peg$currPos += 2;
          } else {
            s8 = peg$FAILED;
          }
          if (s8 === peg$FAILED) {
            if (input.startsWith(peg$c66, peg$currPos)) {
              s8 = peg$c66;
              peg$currPos += 2;
            } else {
              s8 = peg$FAILED;
            }
            if (s8 === peg$FAILED) {
              if (peg$r19.test(input.charAt(peg$currPos))) {
                s8 = input.charAt(peg$currPos);
                peg$currPos++;
              } else {
                s8 = peg$FAILED;
              }
              if (s8 === peg$FAILED) {
                s8 = peg$currPos;
                if (input.charCodeAt(peg$currPos) === 94) {
                  s9 = peg$c67;
                  peg$currPos++;
                } else {
                  s9 = peg$FAILED;
                }
                if (s9 !== peg$FAILED) {
                  if (input.charCodeAt(peg$currPos) === 94) {
                    s10 = peg$c67;
                    peg$currPos++;
                  } else {
                    s10 = peg$FAILED;
                  }
                  if (s10 === peg$FAILED) {
                    s10 = null;
                  }
                  s9 = [s9, s10];
                  s8 = s9;
                } else {
                  peg$currPos = s8;
                  s8 = peg$FAILED;
                }
                if (s8 === peg$FAILED) {
                  s8 = peg$currPos;
                  if (input.charCodeAt(peg$currPos) === 44) {
                    s9 = peg$c68;
                    peg$currPos++;
                  } else {
                    s9 = peg$FAILED;
                  }
                  if (s9 !== peg$FAILED) {
                    if (input.charCodeAt(peg$currPos) === 44) {
                      s10 = peg$c68;
                      peg$currPos++;
                    } else {
                      s10 = peg$FAILED;
                    }
                    if (s10 === peg$FAILED) {
                      s10 = null;
                    }
                    s9 = [s9, s10];
                    s8 = s9;
                  } else {
                    peg$currPos = s8;
                    s8 = peg$FAILED;
                  }
                }
              }
            }
          }
          if (s8 !== peg$FAILED) {
            s7 = input.substring(s7, peg$currPos);
          } else {
            s7 = s8;
          }
          if (s7 !== peg$FAILED) {
            s8 = peg$parseOperand();
            peg$savedPos = s6;
            s6 = peg$f79(s3, s4, s5, s7, s8);
          } else {
            peg$currPos = s6;
            s6 = peg$FAILED;
          }
          if (s6 === peg$FAILED) {
            s6 = peg$currPos;
            s7 = peg$currPos;
            s8 = peg$currPos;
            if (input.charCodeAt(peg$currPos) === 58) {
              s9 = peg$c69;
              peg$currPos++;
            } else {
              s9 = peg$FAILED;
            }
            if (s9 === peg$FAILED) {
              s9 = null;
            }
            if (peg$r20.test(input.charAt(peg$currPos))) {
              s10 = input.charAt(peg$currPos);
              peg$currPos++;
            } else {
              s10 = peg$FAILED;
            }
            if (s10 !== peg$FAILED) {
              s9 = [s9, s10];
              s8 = s9;
            } else {
              peg$currPos = s8;
              s8 = peg$FAILED;
            }
            if (s8 === peg$FAILED) {
              if (peg$r21.test(input.charAt(peg$currPos))) {
                s8 = input.charAt(peg$currPos);
                peg$currPos++;
              } else {
                s8 = peg$FAILED;
              }
            }
            if (s8 === peg$FAILED) {
              s8 = null;
            }
            s7 = input.substring(s7, peg$currPos);
            s8 = peg$parseFallback();
            if (s8 !== peg$FAILED) {
              peg$savedPos = s6;
              s6 = peg$f80(s3, s4, s5, s7, s8);
            } else {
              peg$currPos = s6;
              s6 = peg$FAILED;
            }
          }
        }
        if (s6 !== peg$FAILED) {
          if (input.charCodeAt(peg$currPos) === 125) {
            s7 = peg$c36;
            peg$currPos++;
          } else {
            s7 = peg$FAILED;
          }
          if (s7 === peg$FAILED) {
            s7 = null;
          }
          peg$savedPos = s0;
          s0 = peg$f81(s3, s4, s5, s6, s7);
        } else {
          peg$currPos = s0;
          s0 = peg$FAILED;
        }
      } else {
        peg$currPos = s0;
        s0 = peg$FAILED;
      }
    } else {
      peg$currPos = s0;
      s0 = peg$FAILED;
    }

    return s0;
  }

  function peg$parseIndex() {
    var s0, s1, s2, s3, s4;

    s0 = peg$currPos;
    s1 = [];
    s2 = peg$currPos;
    s3 = peg$currPos;
    if (peg$r22.test(input.charAt(peg$currPos))) {
      s4 = input.charAt(peg$currPos);
      peg$currPos++;
    } else {
      s4 = peg$FAILED;
    }
    if (s4 === peg$FAILED) {
      s3 = undefined;
    } else {
      peg$currPos = s3;
      s3 = peg$FAILED;
    }
    if (s3 !== peg$FAILED) {
      s4 = peg$parseOperandPart();
      if (s4 !== peg$FAILED) {
        s2 = s4;
      } else {
        peg$currPos = s2;
        s2 = peg$FAILED;
      }
    } else {
      peg$currPos = s2;
      s2 = peg$FAILED;
    }
    while (s2 !== peg$FAILED) {
      s1.push(s2);
      s2 = peg$currPos;
      s3 = peg$currPos;
      if (peg$r22.test(input.charAt(peg$currPos))) {
        s4 = input.charAt(peg$currPos);
        peg$currPos++;
      } else {
        s4 = peg$FAILED;
      }
      if (s4 === peg$FAILED) {
        s3 = undefined;
      } else {
        peg$currPos = s3;
        s3 = peg$FAILED;
      }
      if (s3 !== peg$FAILED) {
        s4 = peg$parseOperandPart();
        if (s4 !== peg$FAILED) {
          s2 = s4;
        } else {
          peg$currPos = s2;
          s2 = peg$FAILED;
        }
      } else {
        peg$currPos = s2;
        s2 = peg$FAILED;
      }
    }
    peg$savedPos = s0;
    s1 = peg$f82(s1);
    s0 = s1;

    return s0;
  }

  function peg$parsePattern() {
    var s0, s1, s2, s3, s4;

    s0 = peg$currPos;
    s1 = [];
    s2 = peg$currPos;
    s3 = peg$currPos;
    if (peg$r23.test(input.charAt(peg$currPos))) {
      s4 = input.charAt(peg$currPos);
      peg$currPos++;
    } else {
      s4 = peg$FAILED;
    }
    if (s4 === peg$FAILED) {
      s3 = undefined;
    } else {
      peg$currPos = s3;
      s3 = peg$FAILED;
    }
    if (s3 !== peg$FAILED) {
      s4 = peg$parseOperandPart();
      if (s4 !== peg$FAILED) {
        s2 = s4;
      } else {
        peg$currPos = s2;
        s2 = peg$FAILED;
      }
    } else {
      peg$currPos = s2;
      s2 = peg$FAILED;
    }
    while (s2 !== peg$FAILED) {
      s1.push(s2);
      s2 = peg$currPos;
      s3 = peg$currPos;
      if (peg$r23.test(input.charAt(peg$currPos))) {
        s4 = input.charAt(peg$currPos);
        peg$currPos++;
      } else {
        s4 = peg$FAILED;
      }
      if (s4 === peg$FAILED) {
        s3 = undefined;
      } else {
        peg$currPos = s3;
        s3 = peg$FAILED;
      }
      if (s3 !== peg$FAILED) {
        s4 = peg$parseOperandPart();
        if (s4 !== peg$FAILED) {
          s2 = s4;
        } else {
          peg$currPos = s2;
          s2 = peg$FAILED;
        }
      } else {
        peg$currPos = s2;
        s2 = peg$FAILED;
      }
    }
    peg$savedPos = s0;
    s1 = peg$f83(s1);
    s0 = s1;

    return s0;
  }

  function peg$parseOperand() {
    var s0, s1, s2, s3, s4;

    s0 = peg$currPos;
    s1 = [];
    s2 = peg$currPos;
    s3 = peg$currPos;
    if (input.charCodeAt(peg$currPos) === 125) {
      s4 = peg$c36;
      peg$currPos++;
    } else {
      s4 = peg$FAILED;
    }
    if (s4 === peg$FAILED) {
      s3 = undefined;
    } else {
      peg$currPos = s3;
      s3 = peg$FAILED;
    }
    if (s3 !== peg$FAILED) {
      s4 = peg$parseOperandPart();
      if (s4 !== peg$FAILED) {
        s2 = s4;
      } else {
        peg$currPos = s2;
        s2 = peg$FAILED;
      }
    } else {
      peg$currPos = s2;
      s2 = peg$FAILED;
    }
    while (s2 !== peg$FAILED) {
      s1.push(s2);
      s2 = peg$currPos;
      s3 = peg$currPos;
      if (input.charCodeAt(peg$currPos) === 125) {
        s4 = peg$c36;
        peg$currPos++;
      } else {
        s4 = peg$FAILED;
      }
      if (s4 === peg$FAILED) {
        s3 = undefined;
      } else {
        peg$currPos = s3;
        s3 = peg$FAILED;
      }
      if (s3 !== peg$FAILED) {
        s4 = peg$parseOperandPart();
        if (s4 !== peg$FAILED) {
          s2 = s4;
        } else {
          peg$currPos = s2;
          s2 = peg$FAILED;
        }
      } else {
        peg$currPos = s2;
        s2 = peg$FAILED;
      }
    }
    peg$savedPos = s0;
    s1 = peg$f84(s1);
    s0 = s1;

    return s0;
  }

  function peg$parseFallback() {
    var s0, s1, s2, s3;

    s0 = peg$currPos;
    peg$savedPos = peg$currPos;
    s1 = peg$f85();
    if (s1) {
      s1 = undefined;
    } else {
      s1 = peg$FAILED;
    }
    if (s1 !== peg$FAILED) {
      s2 = [];
      s3 = peg$parseQuotedFallbackText();
      if (s3 === peg$FAILED) {
        s3 = peg$parseInnerExpansion();
        if (s3 === peg$FAILED) {
          s3 = peg$parseDoubleQuoted();
        }
      }
      while (s3 !== peg$FAILED) {
        s2.push(s3);
        s3 = peg$parseQuotedFallbackText();
        if (s3 === peg$FAILED) {
          s3 = peg$parseInnerExpansion();
          if (s3 === peg$FAILED) {
            s3 = peg$parseDoubleQuoted();
          }
        }
      }
      peg$savedPos = s0;
      s0 = peg$f86(s2);
    } else {
      peg$currPos = s0;
      s0 = peg$FAILED;
    }
    if (s0 === peg$FAILED) {
      s0 = peg$parseOperand();
    }

    return s0;
  }

  function peg$parseQuotedFallbackText() {
    var s0, s1;

    s0 = peg$currPos;
    peg$savedPos = peg$currPos;
    s1 = peg$f87();
    if (s1) {
      s1 = undefined;
    } else {
      s1 = peg$FAILED;
    }
    if (s1 !== peg$FAILED) {
      peg$savedPos = s0;
      s1 = peg$f88();
    }
    s0 = s1;

    return s0;
  }

  function peg$parseOperandPart() {
    var s0, s1;

    s0 = peg$parseSingleQuoted();
    if (s0 === peg$FAILED) {
      s0 = peg$parseDoubleQuoted();
      if (s0 === peg$FAILED) {
        s0 = peg$parseDollarQuoted();
        if (s0 === peg$FAILED) {
          s0 = peg$parseExpansion();
          if (s0 === peg$FAILED) {
            s0 = peg$parseEscape();
            if (s0 === peg$FAILED) {
              s0 = peg$currPos;
              peg$savedPos = peg$currPos;
              s1 = peg$f89();
              if (s1) {
                s1 = undefined;
              } else {
                s1 = peg$FAILED;
              }
              if (s1 === peg$FAILED) {
                if (input.length > peg$currPos) {
                  s1 = input.charAt(peg$currPos);
                  peg$currPos++;
                } else {
                  s1 = peg$FAILED;
                }
              }
              if (s1 !== peg$FAILED) {
                peg$savedPos = s0;
                s1 = peg$f90();
              }
              s0 = s1;
            }
          }
        }
      }
    }

    return s0;
  }

  function peg$parseArithmetic() {
    var s0, s1, s2, s3, s4, s5, s6;

    s0 = peg$currPos;
    peg$savedPos = peg$currPos;
    s1 = peg$f91();
    if (s1) {
      s1 = undefined;
    } else {
      s1 = peg$FAILED;
    }
    if (s1 !== peg$FAILED) {
      s2 = peg$currPos;
      s3 = peg$currPos;
      if (input.charCodeAt(peg$currPos) === 36) {
        s4 = peg$c52;
        peg$currPos++;
      } else {
        s4 = peg$FAILED;
      }
      if (s4 === peg$FAILED) {
        s4 = null;
      }
      if (input.startsWith(peg$c39, peg$currPos)) {
        s5 = peg$c39;
        peg$currPos += 2;
      } else {
        s5 = peg$FAILED;
      }
      if (s5 !== peg$FAILED) {
        s4 = [s4, s5];
        s3 = s4;
      } else {
        peg$currPos = s3;
        s3 = peg$FAILED;
      }
      if (s3 !== peg$FAILED) {
        s2 = input.substring(s2, peg$currPos);
      } else {
        s2 = s3;
      }
      if (s2 !== peg$FAILED) {
        s3 = peg$parseEnter();
        if (s3 !== peg$FAILED) {
          s4 = [];
          s5 = peg$parseArithmeticPart();
          while (s5 !== peg$FAILED) {
            s4.push(s5);
            s5 = peg$parseArithmeticPart();
          }
          if (input.startsWith(peg$c70, peg$currPos)) {
            s5 = peg$c70;
            peg$currPos += 2;
          } else {
            s5 = peg$FAILED;
          }
          if (s5 === peg$FAILED) {
            s5 = null;
          }
          peg$savedPos = peg$currPos;
          s6 = peg$f92(s2, s4, s5);
          if (s6) {
            s6 = undefined;
          } else {
            s6 = peg$FAILED;
          }
          if (s6 !== peg$FAILED) {
            peg$savedPos = s0;
            s0 = peg$f93(s2, s4, s5);
          } else {
            peg$currPos = s0;
            s0 = peg$FAILED;
          }
        } else {
          peg$currPos = s0;
          s0 = peg$FAILED;
        }
      } else {
        peg$currPos = s0;
        s0 = peg$FAILED;
      }
    } else {
      peg$currPos = s0;
      s0 = peg$FAILED;
    }
    if (s0 === peg$FAILED) {
      s0 = peg$currPos;
      if (input.startsWith(peg$c61, peg$currPos)) {
        s1 = peg$c61;
        peg$currPos += 2;
      } else {
        s1 = peg$FAILED;
      }
      if (s1 !== peg$FAILED) {
        s2 = peg$parseEnter();
        if (s2 !== peg$FAILED) {
          s3 = [];
          s4 = peg$currPos;
          s5 = peg$currPos;
          if (input.charCodeAt(peg$currPos) === 93) {
            s6 = peg$c15;
            peg$currPos++;
          } else {
            s6 = peg$FAILED;
          }
          if (s6 === peg$FAILED) {
            s5 = undefined;
          } else {
            peg$currPos = s5;
            s5 = peg$FAILED;
          }
          if (s5 !== peg$FAILED) {
            s6 = peg$parseArithmeticPart();
            if (s6 !== peg$FAILED) {
              s4 = s6;
            } else {
              peg$currPos = s4;
              s4 = peg$FAILED;
            }
          } else {
            peg$currPos = s4;
            s4 = peg$FAILED;
          }
          while (s4 !== peg$FAILED) {
            s3.push(s4);
            s4 = peg$currPos;
            s5 = peg$currPos;
            if (input.charCodeAt(peg$currPos) === 93) {
              s6 = peg$c15;
              peg$currPos++;
            } else {
              s6 = peg$FAILED;
            }
            if (s6 === peg$FAILED) {
              s5 = undefined;
            } else {
              peg$currPos = s5;
              s5 = peg$FAILED;
            }
            if (s5 !== peg$FAILED) {
              s6 = peg$parseArithmeticPart();
              if (s6 !== peg$FAILED) {
                s4 = s6;
              } else {
                peg$currPos = s4;
                s4 = peg$FAILED;
              }
            } else {
              peg$currPos = s4;
              s4 = peg$FAILED;
            }
          }
          if (input.charCodeAt(peg$currPos) === 93) {
            s4 = peg$c15;
            peg$currPos++;
          } else {
            s4 = peg$FAILED;
          }
          if (s4 === peg$FAILED) {
            s4 = null;
          }
          peg$savedPos = s0;
          s0 = peg$f94(s3, s4);
        } else {
          peg$currPos = s0;
          s0 = peg$FAILED;
        }
      } else {
        peg$currPos = s0;
        s0 = peg$FAILED;
      }
    }

    return s0;
  }

  function peg$parseArithmeticPart() {
    var s0, s1, s2, s3, s4, s5;

    s0 = peg$parseDoubleQuoted();
    if (s0 === peg$FAILED) {
      s0 = peg$parseExpansion();
      if (s0 === peg$FAILED) {
        s0 = peg$currPos;
        peg$savedPos = peg$currPos;
        s1 = peg$f95();
        if (s1) {
          s1 = undefined;
        } else {
          s1 = peg$FAILED;
        }
        if (s1 === peg$FAILED) {
          if (peg$r24.test(input.charAt(peg$currPos))) {
            s1 = input.charAt(peg$currPos);
            peg$currPos++;
          } else {
            s1 = peg$FAILED;
          }
        }
        if (s1 !== peg$FAILED) {
          peg$savedPos = s0;
          s1 = peg$f96();
        }
        s0 = s1;
        if (s0 === peg$FAILED) {
          s0 = peg$currPos;
          if (input.charCodeAt(peg$currPos) === 40) {
            s1 = peg$c22;
            peg$currPos++;
          } else {
            s1 = peg$FAILED;
          }
          if (s1 !== peg$FAILED) {
            s2 = peg$parseEnter();
            if (s2 !== peg$FAILED) {
              s3 = [];
              s4 = peg$parseArithmeticPart();
              while (s4 !== peg$FAILED) {
                s3.push(s4);
                s4 = peg$parseArithmeticPart();
              }
              s4 = peg$currPos;
              if (input.charCodeAt(peg$currPos) === 41) {
                s5 = peg$c47;
                peg$currPos++;
              } else {
                s5 = peg$FAILED;
              }
              if (s5 === peg$FAILED) {
                s5 = null;
              }
              s4 = input.substring(s4, peg$currPos);
              peg$savedPos = s0;
              s0 = peg$f97(s3, s4);
            } else {
              peg$currPos = s0;
              s0 = peg$FAILED;
            }
          } else {
            peg$currPos = s0;
            s0 = peg$FAILED;
          }
        }
      }
    }

    return s0;
  }

  function peg$parseProcessSubstitution() {
    var s0, s1, s2, s3, s4;

    s0 = peg$currPos;
    s1 = peg$currPos;
    s2 = peg$currPos;
    if (peg$r25.test(input.charAt(peg$currPos))) {
      s3 = input.charAt(peg$currPos);
      peg$currPos++;
    } else {
      s3 = peg$FAILED;
    }
    if (s3 !== peg$FAILED) {
      if (input.charCodeAt(peg$currPos) === 40) {
        s4 = peg$c22;
        peg$currPos++;
      } else {
        s4 = peg$FAILED;
      }
      if (s4 !== peg$FAILED) {
        s3 = [s3, s4];
        s2 = s3;
      } else {
        peg$currPos = s2;
        s2 = peg$FAILED;
      }
    } else {
      peg$currPos = s2;
      s2 = peg$FAILED;
    }
    if (s2 !== peg$FAILED) {
      peg$currPos = s1;
      s1 = undefined;
    } else {
      s1 = peg$FAILED;
    }
    if (s1 !== peg$FAILED) {
      s2 = peg$parseSubstitution();
      if (s2 !== peg$FAILED) {
        s0 = s2;
      } else {
        peg$currPos = s0;
        s0 = peg$FAILED;
      }
    } else {
      peg$currPos = s0;
      s0 = peg$FAILED;
    }

    return s0;
  }

  function peg$parseSubstitution() {
    var s0, s1, s2, s3, s4, s5;

    s0 = peg$currPos;
    s1 = peg$currPos;
    s2 = peg$currPos;
    if (input.length > peg$currPos) {
      s3 = input.charAt(peg$currPos);
      peg$currPos++;
    } else {
      s3 = peg$FAILED;
    }
    if (s3 !== peg$FAILED) {
      if (input.charCodeAt(peg$currPos) === 40) {
        s4 = peg$c22;
        peg$currPos++;
      } else {
        s4 = peg$FAILED;
      }
      if (s4 !== peg$FAILED) {
        s3 = [s3, s4];
        s2 = s3;
      } else {
        peg$currPos = s2;
        s2 = peg$FAILED;
      }
    } else {
      peg$currPos = s2;
      s2 = peg$FAILED;
    }
    if (s2 !== peg$FAILED) {
      s1 = input.substring(s1, peg$currPos);
    } else {
      s1 = s2;
    }
    if (s1 !== peg$FAILED) {
      s2 = peg$currPos;
      s3 = '';
      peg$savedPos = s2;
      s3 = peg$f98(s1);
      s2 = s3;
      s3 = peg$parseList();
      if (s3 !== peg$FAILED) {
        if (input.charCodeAt(peg$currPos) === 41) {
          s4 = peg$c47;
          peg$currPos++;
        } else {
          s4 = peg$FAILED;
        }
        if (s4 === peg$FAILED) {
          s4 = peg$currPos;
          if (input.length > peg$currPos) {
            s5 = input.charAt(peg$currPos);
            peg$currPos++;
          } else {
            s5 = peg$FAILED;
          }
          if (s5 === peg$FAILED) {
            s4 = undefined;
          } else {
            peg$currPos = s4;
            s4 = peg$FAILED;
          }
          if (s4 === peg$FAILED) {
            s4 = peg$parseUnexpected();
          }
        }
        if (s4 !== peg$FAILED) {
          peg$savedPos = s0;
          s0 = peg$f99(s1, s2, s3, s4);
        } else {
          peg$currPos = s0;
          s0 = peg$FAILED;
        }
      } else {
        peg$currPos = s0;
        s0 = peg$FAILED;
      }
    } else {
      peg$currPos = s0;
      s0 = peg$FAILED;
    }

    return s0;
  }

  function peg$parseBackquoted() {
    var s0, s1, s2, s3;

    s0 = peg$currPos;
    if (input.charCodeAt(peg$currPos) === 96) {
      s1 = peg$c71;
      peg$currPos++;
    } else {
      s1 = peg$FAILED;
    }
    if (s1 !== peg$FAILED) {
      peg$savedPos = peg$currPos;
      s2 = peg$f100();
      if (s2) {
        s2 = undefined;
      } else {
        s2 = peg$FAILED;
      }
      if (s2 !== peg$FAILED) {
        if (input.charCodeAt(peg$currPos) === 96) {
          s3 = peg$c71;
          peg$currPos++;
        } else {
          s3 = peg$FAILED;
        }
        if (s3 === peg$FAILED) {
          s3 = null;
        }
        peg$savedPos = s0;
        s0 = peg$f101(s3);
      } else {
        peg$currPos = s0;
        s0 = peg$FAILED;
      }
    } else {
      peg$currPos = s0;
      s0 = peg$FAILED;
    }

    return s0;
  }

  function peg$parseRepairedPart() {
    var s0, s1, s2, s3;

    s0 = peg$parseAnglePlaceholder();
    if (s0 === peg$FAILED) {
      s0 = peg$currPos;
      s1 = peg$parseRepairing();
      if (s1 !== peg$FAILED) {
        s2 = peg$parseTypographicQuoted();
        if (s2 === peg$FAILED) {
          s2 = peg$currPos;
          peg$savedPos = peg$currPos;
          s3 = peg$f102();
          if (s3) {
            s3 = undefined;
          } else {
            s3 = peg$FAILED;
          }
          if (s3 !== peg$FAILED) {
            peg$savedPos = s2;
            s3 = peg$f103();
          }
          s2 = s3;
        }
        if (s2 !== peg$FAILED) {
          s0 = s2;
        } else {
          peg$currPos = s0;
          s0 = peg$FAILED;
        }
      } else {
        peg$currPos = s0;
        s0 = peg$FAILED;
      }
    }

    return s0;
  }

  function peg$parseAnglePlaceholder() {
    var s0, s1, s2, s3, s4, s5, s6;

    s0 = peg$currPos;
    if (input.charCodeAt(peg$currPos) === 60) {
      s1 = peg$c21;
      peg$currPos++;
    } else {
      s1 = peg$FAILED;
    }
    if (s1 !== peg$FAILED) {
      s2 = peg$parseRepairing();
      if (s2 !== peg$FAILED) {
        if (peg$r26.test(input.charAt(peg$currPos))) {
          s3 = input.charAt(peg$currPos);
          peg$currPos++;
        } else {
          s3 = peg$FAILED;
        }
        if (s3 !== peg$FAILED) {
          s4 = [];
          if (peg$r27.test(input.charAt(peg$currPos))) {
            s5 = input.charAt(peg$currPos);
            peg$currPos++;
          } else {
            s5 = peg$FAILED;
          }
          while (s5 !== peg$FAILED) {
            s4.push(s5);
            if (s4.length >= 60) {
              s5 = peg$FAILED;
            } else {
              if (peg$r27.test(input.charAt(peg$currPos))) {
                s5 = input.charAt(peg$currPos);
                peg$currPos++;
              } else {
                s5 = peg$FAILED;
              }
            }
          }
          if (input.charCodeAt(peg$currPos) === 62) {
            s5 = peg$c23;
            peg$currPos++;
          } else {
            s5 = peg$FAILED;
          }
          if (s5 !== peg$FAILED) {
            peg$savedPos = peg$currPos;
            s6 = peg$f104();
            if (s6) {
              s6 = peg$FAILED;
            } else {
              s6 = undefined;
            }
            if (s6 !== peg$FAILED) {
              peg$savedPos = s0;
              s0 = peg$f105();
            } else {
              peg$currPos = s0;
              s0 = peg$FAILED;
            }
          } else {
            peg$currPos = s0;
            s0 = peg$FAILED;
          }
        } else {
          peg$currPos = s0;
          s0 = peg$FAILED;
        }
      } else {
        peg$currPos = s0;
        s0 = peg$FAILED;
      }
    } else {
      peg$currPos = s0;
      s0 = peg$FAILED;
    }

    return s0;
  }

  function peg$parseAmpersand() {
    var s0, s1, s2, s3, s4, s5;

    s0 = peg$currPos;
    if (input.charCodeAt(peg$currPos) === 38) {
      s1 = peg$c1;
      peg$currPos++;
    } else {
      s1 = peg$FAILED;
    }
    if (s1 !== peg$FAILED) {
      s2 = peg$currPos;
      if (peg$r28.test(input.charAt(peg$currPos))) {
        s3 = input.charAt(peg$currPos);
        peg$currPos++;
      } else {
        s3 = peg$FAILED;
      }
      if (s3 === peg$FAILED) {
        s3 = peg$currPos;
        if (input.length > peg$currPos) {
          s4 = input.charAt(peg$currPos);
          peg$currPos++;
        } else {
          s4 = peg$FAILED;
        }
        if (s4 === peg$FAILED) {
          s3 = undefined;
        } else {
          peg$currPos = s3;
          s3 = peg$FAILED;
        }
        if (s3 === peg$FAILED) {
          s3 = peg$currPos;
          if (input.startsWith(peg$c72, peg$currPos)) {
            s4 = peg$c72;
            peg$currPos += 4;
          } else {
            s4 = peg$FAILED;
          }
          if (s4 !== peg$FAILED) {
            s5 = peg$parseBlank();
            if (s5 !== peg$FAILED) {
              s4 = [s4, s5];
              s3 = s4;
            } else {
              peg$currPos = s3;
              s3 = peg$FAILED;
            }
          } else {
            peg$currPos = s3;
            s3 = peg$FAILED;
          }
        }
      }
      if (s3 === peg$FAILED) {
        s2 = undefined;
      } else {
        peg$currPos = s2;
        s2 = peg$FAILED;
      }
      if (s2 !== peg$FAILED) {
        peg$savedPos = s0;
        s0 = peg$f106();
      } else {
        peg$currPos = s0;
        s0 = peg$FAILED;
      }
    } else {
      peg$currPos = s0;
      s0 = peg$FAILED;
    }

    return s0;
  }

  function peg$parseTypographicQuoted() {
    var s0, s1, s2, s3, s4, s5, s6, s7, s8, s9;

    s0 = peg$currPos;
    peg$savedPos = peg$currPos;
    s1 = peg$f107();
    if (s1) {
      s1 = undefined;
    } else {
      s1 = peg$FAILED;
    }
    if (s1 !== peg$FAILED) {
      s2 = peg$currPos;
      if (peg$r29.test(input.charAt(peg$currPos))) {
        s3 = input.charAt(peg$currPos);
        peg$currPos++;
      } else {
        s3 = peg$FAILED;
      }
      if (s3 !== peg$FAILED) {
        s4 = peg$currPos;
        peg$savedPos = peg$currPos;
        s5 = peg$f108();
        if (s5) {
          s5 = undefined;
        } else {
          s5 = peg$FAILED;
        }
        if (s5 !== peg$FAILED) {
          s4 = input.substring(s4, peg$currPos);
        } else {
          s4 = s5;
        }
        if (s4 !== peg$FAILED) {
          s5 = peg$parseSingleClose();
          if (s5 !== peg$FAILED) {
            peg$savedPos = s2;
            s2 = peg$f109(s4);
          } else {
            peg$currPos = s2;
            s2 = peg$FAILED;
          }
        } else {
          peg$currPos = s2;
          s2 = peg$FAILED;
        }
      } else {
        peg$currPos = s2;
        s2 = peg$FAILED;
      }
      if (s2 === peg$FAILED) {
        s2 = peg$currPos;
        if (peg$r30.test(input.charAt(peg$currPos))) {
          s3 = input.charAt(peg$currPos);
          peg$currPos++;
        } else {
          s3 = peg$FAILED;
        }
        if (s3 !== peg$FAILED) {
          s4 = [];
          s5 = peg$currPos;
          s6 = peg$currPos;
          s7 = peg$currPos;
          s8 = peg$parseDoubleClose();
          if (s8 !== peg$FAILED) {
            s9 = peg$parseBoundary();
            if (s9 !== peg$FAILED) {
              s8 = [s8, s9];
              s7 = s8;
            } else {
              peg$currPos = s7;
              s7 = peg$FAILED;
            }
          } else {
            peg$currPos = s7;
            s7 = peg$FAILED;
          }
          if (s7 === peg$FAILED) {
            s6 = undefined;
          } else {
            peg$currPos = s6;
            s6 = peg$FAILED;
          }
          if (s6 !== peg$FAILED) {
            s7 = peg$parseTypographicPart();
            if (s7 !== peg$FAILED) {
              s5 = s7;
            } else {
              peg$currPos = s5;
              s5 = peg$FAILED;
            }
          } else {
            peg$currPos = s5;
            s5 = peg$FAILED;
          }
          while (s5 !== peg$FAILED) {
            s4.push(s5);
            s5 = peg$currPos;
            s6 = peg$currPos;
            s7 = peg$currPos;
            s8 = peg$parseDoubleClose();
            if (s8 !== peg$FAILED) {
              s9 = peg$parseBoundary();
              if (s9 !== peg$FAILED) {
                s8 = [s8, s9];
                s7 = s8;
              } else {
                peg$currPos = s7;
                s7 = peg$FAILED;
              }
            } else {
              peg$currPos = s7;
              s7 = peg$FAILED;
            }
            if (s7 === peg$FAILED) {
              s6 = undefined;
            } else {
              peg$currPos = s6;
              s6 = peg$FAILED;
            }
            if (s6 !== peg$FAILED) {
              s7 = peg$parseTypographicPart();
              if (s7 !== peg$FAILED) {
                s5 = s7;
              } else {
                peg$currPos = s5;
                s5 = peg$FAILED;
              }
            } else {
              peg$currPos = s5;
              s5 = peg$FAILED;
            }
          }
          s5 = peg$parseDoubleClose();
          if (s5 !== peg$FAILED) {
            peg$savedPos = s2;
            s2 = peg$f110(s3, s4, s5);
          } else {
            peg$currPos = s2;
            s2 = peg$FAILED;
          }
        } else {
          peg$currPos = s2;
          s2 = peg$FAILED;
        }
        if (s2 === peg$FAILED) {
          s2 = peg$currPos;
          s3 = peg$currPos;
          if (peg$r31.test(input.charAt(peg$currPos))) {
            s4 = input.charAt(peg$currPos);
            peg$currPos++;
          } else {
            s4 = peg$FAILED;
          }
          if (s4 !== peg$FAILED) {
            peg$currPos = s3;
            s3 = undefined;
          } else {
            s3 = peg$FAILED;
          }
          if (s3 !== peg$FAILED) {
            peg$savedPos = peg$currPos;
            s4 = peg$f111();
            if (s4) {
              s4 = undefined;
            } else {
              s4 = peg$FAILED;
            }
            if (s4 !== peg$FAILED) {
              if (input.length > peg$currPos) {
                s5 = input.charAt(peg$currPos);
                peg$currPos++;
              } else {
                s5 = peg$FAILED;
              }
              if (s5 !== peg$FAILED) {
                s3 = [s3, s4, s5];
                s2 = s3;
              } else {
                peg$currPos = s2;
                s2 = peg$FAILED;
              }
            } else {
              peg$currPos = s2;
              s2 = peg$FAILED;
            }
          } else {
            peg$currPos = s2;
            s2 = peg$FAILED;
          }
        }
      }
      if (s2 !== peg$FAILED) {
        s0 = s2;
      } else {
        peg$currPos = s0;
        s0 = peg$FAILED;
      }
    } else {
      peg$currPos = s0;
      s0 = peg$FAILED;
    }

    return s0;
  }

  function peg$parseTypographicPart() {
    var s0, s1;

    s0 = peg$currPos;
    peg$savedPos = peg$currPos;
    s1 = peg$f112();
    if (s1) {
      s1 = undefined;
    } else {
      s1 = peg$FAILED;
    }
    if (s1 !== peg$FAILED) {
      peg$savedPos = s0;
      s1 = peg$f113();
    }
    s0 = s1;
    if (s0 === peg$FAILED) {
      s0 = peg$parseInnerExpansion();
      if (s0 === peg$FAILED) {
        s0 = peg$currPos;
        if (input.length > peg$currPos) {
          s1 = input.charAt(peg$currPos);
          peg$currPos++;
        } else {
          s1 = peg$FAILED;
        }
        if (s1 !== peg$FAILED) {
          peg$savedPos = s0;
          s1 = peg$f114();
        }
        s0 = s1;
      }
    }

    return s0;
  }

  function peg$parseSingleClose() {
    var s0;

    if (peg$r32.test(input.charAt(peg$currPos))) {
      s0 = input.charAt(peg$currPos);
      peg$currPos++;
    } else {
      s0 = peg$FAILED;
    }

    return s0;
  }

  function peg$parseDoubleClose() {
    var s0;

    if (peg$r33.test(input.charAt(peg$currPos))) {
      s0 = input.charAt(peg$currPos);
      peg$currPos++;
    } else {
      s0 = peg$FAILED;
    }

    return s0;
  }

  function peg$parseSurrogatePair() {
    var s0, s1, s2, s3, s4, s5, s6, s7, s8, s9;

    s0 = peg$currPos;
    if (input.startsWith(peg$c73, peg$currPos)) {
      s1 = peg$c73;
      peg$currPos += 2;
    } else {
      s1 = peg$FAILED;
    }
    if (s1 !== peg$FAILED) {
      s2 = peg$currPos;
      s3 = peg$currPos;
      if (peg$r34.test(input.charAt(peg$currPos))) {
        s4 = input.charAt(peg$currPos);
        peg$currPos++;
      } else {
        s4 = peg$FAILED;
      }
      if (s4 !== peg$FAILED) {
        if (peg$r35.test(input.charAt(peg$currPos))) {
          s5 = input.charAt(peg$currPos);
          peg$currPos++;
        } else {
          s5 = peg$FAILED;
        }
        if (s5 !== peg$FAILED) {
          s6 = peg$parseHex();
          if (s6 !== peg$FAILED) {
            s7 = peg$parseHex();
            if (s7 !== peg$FAILED) {
              s4 = [s4, s5, s6, s7];
              s3 = s4;
            } else {
              peg$currPos = s3;
              s3 = peg$FAILED;
            }
          } else {
            peg$currPos = s3;
            s3 = peg$FAILED;
          }
        } else {
          peg$currPos = s3;
          s3 = peg$FAILED;
        }
      } else {
        peg$currPos = s3;
        s3 = peg$FAILED;
      }
      if (s3 !== peg$FAILED) {
        s2 = input.substring(s2, peg$currPos);
      } else {
        s2 = s3;
      }
      if (s2 !== peg$FAILED) {
        if (input.startsWith(peg$c73, peg$currPos)) {
          s3 = peg$c73;
          peg$currPos += 2;
        } else {
          s3 = peg$FAILED;
        }
        if (s3 !== peg$FAILED) {
          s4 = peg$currPos;
          s5 = peg$currPos;
          if (peg$r34.test(input.charAt(peg$currPos))) {
            s6 = input.charAt(peg$currPos);
            peg$currPos++;
          } else {
            s6 = peg$FAILED;
          }
          if (s6 !== peg$FAILED) {
            if (peg$r36.test(input.charAt(peg$currPos))) {
              s7 = input.charAt(peg$currPos);
              peg$currPos++;
            } else {
              s7 = peg$FAILED;
            }
            if (s7 !== peg$FAILED) {
              s8 = peg$parseHex();
              if (s8 !== peg$FAILED) {
                s9 = peg$parseHex();
                if (s9 !== peg$FAILED) {
                  s6 = [s6, s7, s8, s9];
                  s5 = s6;
                } else {
                  peg$currPos = s5;
                  s5 = peg$FAILED;
                }
              } else {
                peg$currPos = s5;
                s5 = peg$FAILED;
              }
            } else {
              peg$currPos = s5;
              s5 = peg$FAILED;
            }
          } else {
            peg$currPos = s5;
            s5 = peg$FAILED;
          }
          if (s5 !== peg$FAILED) {
            s4 = input.substring(s4, peg$currPos);
          } else {
            s4 = s5;
          }
          if (s4 !== peg$FAILED) {
            s5 = peg$parseRepairing();
            if (s5 !== peg$FAILED) {
              peg$savedPos = s0;
              s0 = peg$f115(s2, s4);
            } else {
              peg$currPos = s0;
              s0 = peg$FAILED;
            }
          } else {
            peg$currPos = s0;
            s0 = peg$FAILED;
          }
        } else {
          peg$currPos = s0;
          s0 = peg$FAILED;
        }
      } else {
        peg$currPos = s0;
        s0 = peg$FAILED;
      }
    } else {
      peg$currPos = s0;
      s0 = peg$FAILED;
    }

    return s0;
  }

  function peg$parseRejoin() {
    var s0, s1, s2, s3, s4, s5, s6;

    s0 = peg$currPos;
    s1 = peg$parseRepairing();
    if (s1 !== peg$FAILED) {
      s2 = [];
      s3 = peg$currPos;
      s4 = peg$parseComment();
      if (s4 === peg$FAILED) {
        s4 = null;
      }
      s5 = peg$parseLineBreak();
      if (s5 !== peg$FAILED) {
        peg$savedPos = peg$currPos;
        s6 = peg$f116();
        if (s6) {
          s6 = undefined;
        } else {
          s6 = peg$FAILED;
        }
        if (s6 !== peg$FAILED) {
          s4 = [s4, s5, s6];
          s3 = s4;
        } else {
          peg$currPos = s3;
          s3 = peg$FAILED;
        }
      } else {
        peg$currPos = s3;
        s3 = peg$FAILED;
      }
      if (s3 !== peg$FAILED) {
        while (s3 !== peg$FAILED) {
          s2.push(s3);
          s3 = peg$currPos;
          s4 = peg$parseComment();
          if (s4 === peg$FAILED) {
            s4 = null;
          }
          s5 = peg$parseLineBreak();
          if (s5 !== peg$FAILED) {
            peg$savedPos = peg$currPos;
            s6 = peg$f116();
            if (s6) {
              s6 = undefined;
            } else {
              s6 = peg$FAILED;
            }
            if (s6 !== peg$FAILED) {
              s4 = [s4, s5, s6];
              s3 = s4;
            } else {
              peg$currPos = s3;
              s3 = peg$FAILED;
            }
          } else {
            peg$currPos = s3;
            s3 = peg$FAILED;
          }
        }
      } else {
        s2 = peg$FAILED;
      }
      if (s2 !== peg$FAILED) {
        peg$savedPos = s0;
        s0 = peg$f117();
      } else {
        peg$currPos = s0;
        s0 = peg$FAILED;
      }
    } else {
      peg$currPos = s0;
      s0 = peg$FAILED;
    }

    return s0;
  }

  function peg$parseOptionOrUrl() {
    var s0, s1, s2, s3, s4, s5, s6;

    s0 = peg$currPos;
    s1 = peg$currPos;
    if (input.startsWith(peg$c74, peg$currPos)) {
      s2 = peg$c74;
      peg$currPos += 2;
    } else {
      s2 = peg$FAILED;
    }
    if (s2 !== peg$FAILED) {
      peg$savedPos = peg$currPos;
      s3 = peg$f118();
      if (s3) {
        s3 = undefined;
      } else {
        s3 = peg$FAILED;
      }
      if (s3 !== peg$FAILED) {
        s2 = [s2, s3];
        s1 = s2;
      } else {
        peg$currPos = s1;
        s1 = peg$FAILED;
      }
    } else {
      peg$currPos = s1;
      s1 = peg$FAILED;
    }
    if (s1 === peg$FAILED) {
      s1 = peg$currPos;
      if (peg$r37.test(input.charAt(peg$currPos))) {
        s2 = input.charAt(peg$currPos);
        peg$currPos++;
      } else {
        s2 = peg$FAILED;
      }
      if (s2 !== peg$FAILED) {
        peg$savedPos = peg$currPos;
        s3 = peg$f119();
        if (s3) {
          s3 = undefined;
        } else {
          s3 = peg$FAILED;
        }
        if (s3 !== peg$FAILED) {
          s4 = peg$currPos;
          if (peg$r38.test(input.charAt(peg$currPos))) {
            s5 = input.charAt(peg$currPos);
            peg$currPos++;
          } else {
            s5 = peg$FAILED;
          }
          if (s5 === peg$FAILED) {
            s5 = peg$currPos;
            if (input.length > peg$currPos) {
              s6 = input.charAt(peg$currPos);
              peg$currPos++;
            } else {
              s6 = peg$FAILED;
            }
            if (s6 === peg$FAILED) {
              s5 = undefined;
            } else {
              peg$currPos = s5;
              s5 = peg$FAILED;
            }
          }
          if (s5 !== peg$FAILED) {
            peg$currPos = s4;
            s4 = undefined;
          } else {
            s4 = peg$FAILED;
          }
          if (s4 !== peg$FAILED) {
            s2 = [s2, s3, s4];
            s1 = s2;
          } else {
            peg$currPos = s1;
            s1 = peg$FAILED;
          }
        } else {
          peg$currPos = s1;
          s1 = peg$FAILED;
        }
      } else {
        peg$currPos = s1;
        s1 = peg$FAILED;
      }
      if (s1 === peg$FAILED) {
        s1 = peg$currPos;
        if (peg$r39.test(input.charAt(peg$currPos))) {
          s2 = input.charAt(peg$currPos);
          peg$currPos++;
        } else {
          s2 = peg$FAILED;
        }
        if (s2 === peg$FAILED) {
          s2 = null;
        }
        if (input.startsWith(peg$c75, peg$currPos)) {
          s3 = peg$c75;
          peg$currPos += 4;
        } else {
          s3 = peg$FAILED;
        }
        if (s3 !== peg$FAILED) {
          if (input.charCodeAt(peg$currPos) === 115) {
            s4 = peg$c76;
            peg$currPos++;
          } else {
            s4 = peg$FAILED;
          }
          if (s4 === peg$FAILED) {
            s4 = null;
          }
          if (input.startsWith(peg$c77, peg$currPos)) {
            s5 = peg$c77;
            peg$currPos += 3;
          } else {
            s5 = peg$FAILED;
          }
          if (s5 !== peg$FAILED) {
            s2 = [s2, s3, s4, s5];
            s1 = s2;
          } else {
            peg$currPos = s1;
            s1 = peg$FAILED;
          }
        } else {
          peg$currPos = s1;
          s1 = peg$FAILED;
        }
      }
    }
    if (s1 !== peg$FAILED) {
      s0 = input.substring(s0, peg$currPos);
    } else {
      s0 = s1;
    }

    return s0;
  }

  function peg$parseRepairedGap() {
    var s0, s1, s2, s3, s4, s5, s6;

    s0 = peg$currPos;
    s1 = peg$currPos;
    if (input.charCodeAt(peg$currPos) === 92) {
      s2 = peg$c49;
      peg$currPos++;
    } else {
      s2 = peg$FAILED;
    }
    if (s2 !== peg$FAILED) {
      if (input.charCodeAt(peg$currPos) === 13) {
        s3 = peg$c50;
        peg$currPos++;
      } else {
        s3 = peg$FAILED;
      }
      if (s3 !== peg$FAILED) {
        if (input.charCodeAt(peg$currPos) === 10) {
          s4 = peg$c48;
          peg$currPos++;
        } else {
          s4 = peg$FAILED;
        }
        if (s4 === peg$FAILED) {
          s4 = null;
        }
        peg$savedPos = peg$currPos;
        s5 = peg$f120();
        if (s5) {
          s5 = undefined;
        } else {
          s5 = peg$FAILED;
        }
        if (s5 !== peg$FAILED) {
          s2 = [s2, s3, s4, s5];
          s1 = s2;
        } else {
          peg$currPos = s1;
          s1 = peg$FAILED;
        }
      } else {
        peg$currPos = s1;
        s1 = peg$FAILED;
      }
    } else {
      peg$currPos = s1;
      s1 = peg$FAILED;
    }
    if (s1 === peg$FAILED) {
      s1 = peg$currPos;
      s2 = peg$currPos;
      if (input.charCodeAt(peg$currPos) === 65279) {
        s3 = peg$c78;
        peg$currPos++;
      } else {
        s3 = peg$FAILED;
      }
      if (s3 !== peg$FAILED) {
        peg$currPos = s2;
        s2 = undefined;
      } else {
        s2 = peg$FAILED;
      }
      if (s2 !== peg$FAILED) {
        peg$savedPos = peg$currPos;
        s3 = peg$f121();
        if (s3) {
          s3 = undefined;
        } else {
          s3 = peg$FAILED;
        }
        if (s3 !== peg$FAILED) {
          if (input.length > peg$currPos) {
            s4 = input.charAt(peg$currPos);
            peg$currPos++;
          } else {
            s4 = peg$FAILED;
          }
          if (s4 !== peg$FAILED) {
            s2 = [s2, s3, s4];
            s1 = s2;
          } else {
            peg$currPos = s1;
            s1 = peg$FAILED;
          }
        } else {
          peg$currPos = s1;
          s1 = peg$FAILED;
        }
      } else {
        peg$currPos = s1;
        s1 = peg$FAILED;
      }
      if (s1 === peg$FAILED) {
        s1 = peg$parseContinuationPrompt();
      }
    }
    if (s1 !== peg$FAILED) {
      peg$savedPos = s0;
      s1 = peg$f122();
    }
    s0 = s1;
    if (s0 === peg$FAILED) {
      s0 = peg$currPos;
      peg$savedPos = peg$currPos;
      s1 = peg$f123();
      if (s1) {
        s1 = undefined;
      } else {
        s1 = peg$FAILED;
      }
      if (s1 !== peg$FAILED) {
        peg$savedPos = s0;
        s1 = peg$f124();
      }
      s0 = s1;
      if (s0 === peg$FAILED) {
        s0 = peg$currPos;
        if (input.charCodeAt(peg$currPos) === 92) {
          s1 = peg$c49;
          peg$currPos++;
        } else {
          s1 = peg$FAILED;
        }
        if (s1 !== peg$FAILED) {
          s2 = peg$currPos;
          peg$savedPos = peg$currPos;
          s3 = peg$f125();
          if (s3) {
            s3 = undefined;
          } else {
            s3 = peg$FAILED;
          }
          if (s3 !== peg$FAILED) {
            s4 = peg$parseComment();
            if (s4 === peg$FAILED) {
              s4 = null;
            }
            s5 = peg$parseLineBreak();
            if (s5 === peg$FAILED) {
              s5 = peg$currPos;
              if (input.length > peg$currPos) {
                s6 = input.charAt(peg$currPos);
                peg$currPos++;
              } else {
                s6 = peg$FAILED;
              }
              if (s6 === peg$FAILED) {
                s5 = undefined;
              } else {
                peg$currPos = s5;
                s5 = peg$FAILED;
              }
            }
            if (s5 !== peg$FAILED) {
              s3 = [s3, s4, s5];
              s2 = s3;
            } else {
              peg$currPos = s2;
              s2 = peg$FAILED;
            }
          } else {
            peg$currPos = s2;
            s2 = peg$FAILED;
          }
          if (s2 === peg$FAILED) {
            s2 = peg$currPos;
            peg$savedPos = peg$currPos;
            s3 = peg$f126();
            if (s3) {
              s3 = undefined;
            } else {
              s3 = peg$FAILED;
            }
            if (s3 !== peg$FAILED) {
              peg$savedPos = peg$currPos;
              s4 = peg$f127();
              if (s4) {
                s4 = undefined;
              } else {
                s4 = peg$FAILED;
              }
              if (s4 !== peg$FAILED) {
                s3 = [s3, s4];
                s2 = s3;
              } else {
                peg$currPos = s2;
                s2 = peg$FAILED;
              }
            } else {
              peg$currPos = s2;
              s2 = peg$FAILED;
            }
          }
          if (s2 !== peg$FAILED) {
            peg$savedPos = s0;
            s0 = peg$f128();
          } else {
            peg$currPos = s0;
            s0 = peg$FAILED;
          }
        } else {
          peg$currPos = s0;
          s0 = peg$FAILED;
        }
      }
    }

    return s0;
  }

  function peg$parseContinuationPrompt() {
    var s0, s1, s2, s3, s4, s5, s6;

    s0 = peg$currPos;
    s1 = peg$currPos;
    if (input.charCodeAt(peg$currPos) === 62) {
      s2 = peg$c23;
      peg$currPos++;
    } else {
      s2 = peg$FAILED;
    }
    if (s2 !== peg$FAILED) {
      peg$currPos = s1;
      s1 = undefined;
    } else {
      s1 = peg$FAILED;
    }
    if (s1 !== peg$FAILED) {
      peg$savedPos = peg$currPos;
      s2 = peg$f129();
      if (s2) {
        s2 = undefined;
      } else {
        s2 = peg$FAILED;
      }
      if (s2 !== peg$FAILED) {
        if (input.charCodeAt(peg$currPos) === 62) {
          s3 = peg$c23;
          peg$currPos++;
        } else {
          s3 = peg$FAILED;
        }
        if (s3 !== peg$FAILED) {
          s4 = [];
          s5 = peg$parseBlank();
          if (s5 !== peg$FAILED) {
            while (s5 !== peg$FAILED) {
              s4.push(s5);
              s5 = peg$parseBlank();
            }
          } else {
            s4 = peg$FAILED;
          }
          if (s4 !== peg$FAILED) {
            peg$savedPos = peg$currPos;
            s5 = peg$f130();
            if (s5) {
              s5 = undefined;
            } else {
              s5 = peg$FAILED;
            }
            if (s5 === peg$FAILED) {
              s5 = peg$currPos;
              if (input.charCodeAt(peg$currPos) === 45) {
                s6 = peg$c20;
                peg$currPos++;
              } else {
                s6 = peg$FAILED;
              }
              if (s6 !== peg$FAILED) {
                peg$currPos = s5;
                s5 = undefined;
              } else {
                s5 = peg$FAILED;
              }
            }
            if (s5 !== peg$FAILED) {
              s1 = [s1, s2, s3, s4, s5];
              s0 = s1;
            } else {
              peg$currPos = s0;
              s0 = peg$FAILED;
            }
          } else {
            peg$currPos = s0;
            s0 = peg$FAILED;
          }
        } else {
          peg$currPos = s0;
          s0 = peg$FAILED;
        }
      } else {
        peg$currPos = s0;
        s0 = peg$FAILED;
      }
    } else {
      peg$currPos = s0;
      s0 = peg$FAILED;
    }

    return s0;
  }

  function peg$parseBreaks() {
    var s0, s1;

    s0 = [];
    s1 = peg$parseGap();
    if (s1 === peg$FAILED) {
      s1 = peg$parseComment();
      if (s1 === peg$FAILED) {
        s1 = peg$parseNewline();
      }
    }
    while (s1 !== peg$FAILED) {
      s0.push(s1);
      s1 = peg$parseGap();
      if (s1 === peg$FAILED) {
        s1 = peg$parseComment();
        if (s1 === peg$FAILED) {
          s1 = peg$parseNewline();
        }
      }
    }

    return s0;
  }

  function peg$parseGap() {
    var s0, s1, s2, s3;

    s0 = peg$currPos;
    peg$savedPos = peg$currPos;
    s1 = peg$f131();
    if (s1) {
      s1 = undefined;
    } else {
      s1 = peg$FAILED;
    }
    if (s1 !== peg$FAILED) {
      peg$savedPos = s0;
      s1 = peg$f132();
    }
    s0 = s1;
    if (s0 === peg$FAILED) {
      s0 = peg$currPos;
      s1 = peg$currPos;
      if (peg$r40.test(input.charAt(peg$currPos))) {
        s2 = input.charAt(peg$currPos);
        peg$currPos++;
      } else {
        s2 = peg$FAILED;
      }
      if (s2 !== peg$FAILED) {
        peg$currPos = s1;
        s1 = undefined;
      } else {
        s1 = peg$FAILED;
      }
      if (s1 !== peg$FAILED) {
        s2 = peg$parseRepairing();
        if (s2 !== peg$FAILED) {
          s3 = peg$parseRepairedGap();
          if (s3 !== peg$FAILED) {
            s0 = s3;
          } else {
            peg$currPos = s0;
            s0 = peg$FAILED;
          }
        } else {
          peg$currPos = s0;
          s0 = peg$FAILED;
        }
      } else {
        peg$currPos = s0;
        s0 = peg$FAILED;
      }
    }

    return s0;
  }

  function peg$parseComment() {
    var s0, s1, s2, s3, s4;

    s0 = peg$currPos;
    if (input.charCodeAt(peg$currPos) === 35) {
      s1 = peg$c8;
      peg$currPos++;
    } else {
      s1 = peg$FAILED;
    }
    if (s1 !== peg$FAILED) {
      s2 = peg$currPos;
      s3 = peg$parseRepairing();
      if (s3 !== peg$FAILED) {
        peg$savedPos = peg$currPos;
        s4 = peg$f133();
        if (s4) {
          s4 = undefined;
        } else {
          s4 = peg$FAILED;
        }
        if (s4 !== peg$FAILED) {
          s3 = [s3, s4];
          s2 = s3;
        } else {
          peg$currPos = s2;
          s2 = peg$FAILED;
        }
      } else {
        peg$currPos = s2;
        s2 = peg$FAILED;
      }
      if (s2 === peg$FAILED) {
        peg$savedPos = peg$currPos;
        s2 = peg$f134();
        if (s2) {
          s2 = undefined;
        } else {
          s2 = peg$FAILED;
        }
      }
      if (s2 !== peg$FAILED) {
        peg$savedPos = s0;
        s0 = peg$f135();
      } else {
        peg$currPos = s0;
        s0 = peg$FAILED;
      }
    } else {
      peg$currPos = s0;
      s0 = peg$FAILED;
    }

    return s0;
  }

  function peg$parseLineBreakToken() {
    var s0, s1;

    s0 = peg$currPos;
    s1 = peg$parseLineBreak();
    if (s1 !== peg$FAILED) {
      peg$savedPos = s0;
      s1 = peg$f136();
    }
    s0 = s1;

    return s0;
  }

  function peg$parseLineBreak() {
    var s0, s1, s2, s3;

    if (input.charCodeAt(peg$currPos) === 10) {
      s0 = peg$c48;
      peg$currPos++;
    } else {
      s0 = peg$FAILED;
    }
    if (s0 === peg$FAILED) {
      s0 = peg$currPos;
      if (input.charCodeAt(peg$currPos) === 13) {
        s1 = peg$c50;
        peg$currPos++;
      } else {
        s1 = peg$FAILED;
      }
      if (s1 !== peg$FAILED) {
        s2 = peg$parseRepairing();
        if (s2 !== peg$FAILED) {
          if (input.charCodeAt(peg$currPos) === 10) {
            s3 = peg$c48;
            peg$currPos++;
          } else {
            s3 = peg$FAILED;
          }
          if (s3 === peg$FAILED) {
            s3 = null;
          }
          s1 = [s1, s2, s3];
          s0 = s1;
        } else {
          peg$currPos = s0;
          s0 = peg$FAILED;
        }
      } else {
        peg$currPos = s0;
        s0 = peg$FAILED;
      }
    }

    return s0;
  }

  function peg$parseBoundary() {
    var s0, s1;

    s0 = peg$currPos;
    if (peg$r41.test(input.charAt(peg$currPos))) {
      s1 = input.charAt(peg$currPos);
      peg$currPos++;
    } else {
      s1 = peg$FAILED;
    }
    if (s1 === peg$FAILED) {
      s0 = undefined;
    } else {
      peg$currPos = s0;
      s0 = peg$FAILED;
    }

    return s0;
  }

  function peg$parseDelimiting() {
    var s0;

    if (peg$r42.test(input.charAt(peg$currPos))) {
      s0 = input.charAt(peg$currPos);
      peg$currPos++;
    } else {
      s0 = peg$FAILED;
    }

    return s0;
  }

  function peg$parseName() {
    var s0, s1, s2, s3;

    s0 = peg$currPos;
    s1 = peg$currPos;
    if (peg$r26.test(input.charAt(peg$currPos))) {
      s2 = input.charAt(peg$currPos);
      peg$currPos++;
    } else {
      s2 = peg$FAILED;
    }
    if (s2 !== peg$FAILED) {
      peg$savedPos = peg$currPos;
      s3 = peg$f137();
      if (s3) {
        s3 = undefined;
      } else {
        s3 = peg$FAILED;
      }
      if (s3 !== peg$FAILED) {
        s2 = [s2, s3];
        s1 = s2;
      } else {
        peg$currPos = s1;
        s1 = peg$FAILED;
      }
    } else {
      peg$currPos = s1;
      s1 = peg$FAILED;
    }
    if (s1 !== peg$FAILED) {
      s0 = input.substring(s0, peg$currPos);
    } else {
      s0 = s1;
    }

    return s0;
  }

  function peg$parseBlank() {
    var s0;

    if (peg$r43.test(input.charAt(peg$currPos))) {
      s0 = input.charAt(peg$currPos);
      peg$currPos++;
    } else {
      s0 = peg$FAILED;
    }

    return s0;
  }

  function peg$parseOddSpace() {
    var s0;

    if (peg$r44.test(input.charAt(peg$currPos))) {
      s0 = input.charAt(peg$currPos);
      peg$currPos++;
    } else {
      s0 = peg$FAILED;
    }

    return s0;
  }

  function peg$parseZeroWidth() {
    var s0;

    if (peg$r45.test(input.charAt(peg$currPos))) {
      s0 = input.charAt(peg$currPos);
      peg$currPos++;
    } else {
      s0 = peg$FAILED;
    }

    return s0;
  }

  function peg$parseHex() {
    var s0;

    if (peg$r46.test(input.charAt(peg$currPos))) {
      s0 = input.charAt(peg$currPos);
      peg$currPos++;
    } else {
      s0 = peg$FAILED;
    }

    return s0;
  }

  function peg$parseRepairing() {
    var s0;

    peg$savedPos = peg$currPos;
    s0 = peg$f138();
    if (s0) {
      s0 = undefined;
    } else {
      s0 = peg$FAILED;
    }

    return s0;
  }

  function peg$parseEnter() {
    var s0;

    peg$savedPos = peg$currPos;
    s0 = peg$f139();
    if (s0) {
      s0 = undefined;
    } else {
      s0 = peg$FAILED;
    }

    return s0;
  }

  function peg$parseHere() {
    var s0, s1;

    s0 = peg$currPos;
    s1 = '';
    peg$savedPos = s0;
    s1 = peg$f140();
    s0 = s1;

    return s0;
  }

  function peg$parseUnexpected() {
    var s0, s1;

    s0 = peg$currPos;
    s1 = '';
    peg$savedPos = s0;
    s1 = peg$f141();
    s0 = s1;

    return s0;
  }

// Starts at offset options.from. An action may call it again: the outer state is put back.
function peg$parse(source, settings = {}) {
  var outerInput = input, outerOptions = options, outerPos = peg$currPos, outerSavedPos = peg$savedPos;
  input = source;
  options = settings;
  peg$currPos = options.from || 0;
  try {
    var result = options.startRule === "Line" ? peg$parseLine() : options.startRule === "HereText" ? peg$parseHereText() : peg$parseScript();
    if (result === peg$FAILED || peg$currPos < input.length) throw peg$unexpected(input, peg$currPos);
    return result;
  } finally {
    input = outerInput, options = outerOptions, peg$currPos = outerPos, peg$savedPos = outerSavedPos;
  }
}

export const parse: ParseFunction = peg$parse;

export interface ParseOptions {
  filename?: string;
  startRule?: "Script" | "Line" | "HereText";
  tracer?: any;
  [key: string]: any;
}
export type ParseFunction = <Options extends ParseOptions>(
    input: string,
    options?: Options
  ) => Options extends { startRule: infer StartRule } ?
    StartRule extends "Script" ? Script :
    StartRule extends "Line" ? Line :
    StartRule extends "HereText" ? HereText : Script
    : Script;

// These types were autogenerated by ts-pegjs
export type Script = build.List;
export type Line = build.List;
export type FirstLine = unknown;
export type List = unknown;
export type Terminator = unknown;
export type Separator = unknown;
export type AndOr = unknown;
export type AndOrOperator = unknown;
export type Pipeline = unknown;
export type Pipe = unknown;
export type Command = unknown;
export type SimpleCommand = unknown;
export type Words = unknown;
export type Declaration = unknown;
export type Assignment = unknown;
export type ArrayValue = unknown;
export type Redirect = unknown;
export type RedirectOperator = unknown;
export type CompoundCommand = unknown;
export type CompoundBody = unknown;
export type Body = unknown;
export type Then = unknown;
export type DoBlock = unknown;
export type LoopHead = unknown;
export type In = unknown;
export type Clause = unknown;
export type ClauseEnd = unknown;
export type FunctionHead = unknown;
export type FunctionName = unknown;
export type Parentheses = unknown;
export type TestOperator = unknown;
export type OpenParen = unknown;
export type CloseParen = unknown;
export type Keyword = unknown;
export type Closer = unknown;
export type Newline = unknown;
export type HereDocument = unknown;
export type HereLine = unknown;
export type Delimiter = unknown;
export type HereText = build.Part[];
export type Word = unknown;
export type EmptyWord = unknown;
export type Part = unknown;
export type Bare = unknown;
export type OtherCharacter = unknown;
export type Escape = unknown;
export type SingleQuoted = unknown;
export type DoubleQuoted = unknown;
export type InnerPart = unknown;
export type InnerExpansion = unknown;
export type DollarQuoted = unknown;
export type AnsiEscape = unknown;
export type Expansion = unknown;
export type Parameter = unknown;
export type Index = unknown;
export type Pattern = unknown;
export type Operand = unknown;
export type Fallback = unknown;
export type QuotedFallbackText = unknown;
export type OperandPart = unknown;
export type Arithmetic = unknown;
export type ArithmeticPart = unknown;
export type ProcessSubstitution = unknown;
export type Substitution = unknown;
export type Backquoted = unknown;
export type RepairedPart = unknown;
export type AnglePlaceholder = unknown;
export type Ampersand = unknown;
export type TypographicQuoted = unknown;
export type TypographicPart = unknown;
export type SingleClose = unknown;
export type DoubleClose = unknown;
export type SurrogatePair = unknown;
export type Rejoin = unknown;
export type OptionOrUrl = unknown;
export type RepairedGap = unknown;
export type ContinuationPrompt = unknown;
export type Breaks = unknown;
export type Gap = unknown;
export type Comment = unknown;
export type LineBreakToken = unknown;
export type LineBreak = unknown;
export type Boundary = unknown;
export type Delimiting = unknown;
export type Name = unknown;
export type Blank = unknown;
export type OddSpace = unknown;
export type ZeroWidth = unknown;
export type Hex = unknown;
export type Repairing = unknown;
export type Enter = unknown;
export type Here = unknown;
export type Unexpected = unknown;
