// Generated from grammar/cookies.peggy by `npm run generate`. Do not edit.
// @ts-nocheck
import * as build from '../src/reduce/build-cookies.js';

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

var peg$run0 = /[^=;\u000a]+/y;
var peg$run1 = /[^;\u000a]+/y;
var peg$run2 = /[^\u0009\u000a]+/y;

  var peg$c0 = "\n";
  var peg$c1 = "set-cookie:";
  var peg$c2 = ";";
  var peg$c3 = "#HttpOnly_";
  var peg$c4 = "#";
  var peg$c5 = "\t";
  var peg$c6 = "=";
  var peg$f0 = function(cookies, last) { return [...cookies, last].filter(Boolean); };
  var peg$f1 = function(first, rest) { return build.fromHeader(first, rest); };
  var peg$f2 = function(first, rest) { return build.fromFields([first, ...rest]); };
  var peg$f3 = function() {return peg$skipTo(input.indexOf("\n", peg$currPos)), true;};
  var peg$f4 = function() { return undefined; };
  var peg$f5 = function() {return peg$scan(peg$run0), true;};
  var peg$f6 = function(name) {return peg$scan(peg$run1), true;};
  var peg$f7 = function(name, value) { return { name: name.trim(), value: value?.trim() }; };
  var peg$f8 = function() {return peg$scan(peg$run2), true;};

  function peg$parseCookieFile() {
    var s0, s1, s2, s3, s4;

    s0 = peg$currPos;
    s1 = [];
    s2 = peg$currPos;
    s3 = peg$parseLine();
    if (s3 !== peg$FAILED) {
      if (input.charCodeAt(peg$currPos) === 10) {
        s4 = peg$c0;
        peg$currPos++;
      } else {
        s4 = peg$FAILED;
      }
      if (s4 !== peg$FAILED) {
        s2 = s3;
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
      s3 = peg$parseLine();
      if (s3 !== peg$FAILED) {
        if (input.charCodeAt(peg$currPos) === 10) {
          s4 = peg$c0;
          peg$currPos++;
        } else {
          s4 = peg$FAILED;
        }
        if (s4 !== peg$FAILED) {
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
    s2 = peg$parseLine();
    if (s2 !== peg$FAILED) {
      peg$savedPos = s0;
      s0 = peg$f0(s1, s2);
    } else {
      peg$currPos = s0;
      s0 = peg$FAILED;
    }

    return s0;
  }

  function peg$parseLine() {
    var s0, s1, s2, s3, s4, s5, s6, s7;

    s0 = peg$currPos;
    if (input.substr(peg$currPos, 11).toLowerCase() === peg$c1) {
      s1 = input.substr(peg$currPos, 11);
      peg$currPos += 11;
    } else {
      s1 = peg$FAILED;
    }
    if (s1 !== peg$FAILED) {
      s2 = peg$parsePair();
      if (s2 !== peg$FAILED) {
        s3 = [];
        s4 = peg$currPos;
        if (input.charCodeAt(peg$currPos) === 59) {
          s5 = peg$c2;
          peg$currPos++;
        } else {
          s5 = peg$FAILED;
        }
        if (s5 !== peg$FAILED) {
          s6 = peg$parsePair();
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
          if (input.charCodeAt(peg$currPos) === 59) {
            s5 = peg$c2;
            peg$currPos++;
          } else {
            s5 = peg$FAILED;
          }
          if (s5 !== peg$FAILED) {
            s6 = peg$parsePair();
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
        peg$savedPos = s0;
        s0 = peg$f1(s2, s3);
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
      if (input.startsWith(peg$c3, peg$currPos)) {
        s1 = peg$c3;
        peg$currPos += 10;
      } else {
        s1 = peg$FAILED;
      }
      if (s1 === peg$FAILED) {
        s1 = null;
      }
      s2 = peg$currPos;
      if (input.charCodeAt(peg$currPos) === 35) {
        s3 = peg$c4;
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
        s3 = peg$parseField();
        if (s3 !== peg$FAILED) {
          s4 = [];
          s5 = peg$currPos;
          if (input.charCodeAt(peg$currPos) === 9) {
            s6 = peg$c5;
            peg$currPos++;
          } else {
            s6 = peg$FAILED;
          }
          if (s6 !== peg$FAILED) {
            s7 = peg$parseField();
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
            if (input.charCodeAt(peg$currPos) === 9) {
              s6 = peg$c5;
              peg$currPos++;
            } else {
              s6 = peg$FAILED;
            }
            if (s6 !== peg$FAILED) {
              s7 = peg$parseField();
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
          peg$savedPos = s0;
          s0 = peg$f2(s3, s4);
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
        peg$savedPos = peg$currPos;
        s1 = peg$f3();
        if (s1) {
          s1 = undefined;
        } else {
          s1 = peg$FAILED;
        }
        if (s1 !== peg$FAILED) {
          peg$savedPos = s0;
          s1 = peg$f4();
        }
        s0 = s1;
      }
    }

    return s0;
  }

  function peg$parsePair() {
    var s0, s1, s2, s3, s4, s5;

    s0 = peg$currPos;
    s1 = peg$currPos;
    peg$savedPos = peg$currPos;
    s2 = peg$f5();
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
      s2 = peg$currPos;
      if (input.charCodeAt(peg$currPos) === 61) {
        s3 = peg$c6;
        peg$currPos++;
      } else {
        s3 = peg$FAILED;
      }
      if (s3 !== peg$FAILED) {
        s4 = peg$currPos;
        peg$savedPos = peg$currPos;
        s5 = peg$f6(s1);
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
          s2 = s4;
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
      peg$savedPos = s0;
      s0 = peg$f7(s1, s2);
    } else {
      peg$currPos = s0;
      s0 = peg$FAILED;
    }

    return s0;
  }

  function peg$parseField() {
    var s0, s1;

    s0 = peg$currPos;
    peg$savedPos = peg$currPos;
    s1 = peg$f8();
    if (s1) {
      s1 = undefined;
    } else {
      s1 = peg$FAILED;
    }
    if (s1 !== peg$FAILED) {
      s0 = input.substring(s0, peg$currPos);
    } else {
      s0 = s1;
    }

    return s0;
  }

// Starts at offset options.from. An action may call it again: the outer state is put back.
function peg$parse(source, settings = {}) {
  var outerInput = input, outerOptions = options, outerPos = peg$currPos, outerSavedPos = peg$savedPos;
  input = source;
  options = settings;
  peg$currPos = options.from || 0;
  try {
    var result = peg$parseCookieFile();
    if (result === peg$FAILED || peg$currPos < input.length) throw peg$unexpected(input, peg$currPos);
    return result;
  } finally {
    input = outerInput, options = outerOptions, peg$currPos = outerPos, peg$savedPos = outerSavedPos;
  }
}

export const parse: ParseFunction = peg$parse;

export interface ParseOptions {
  filename?: string;
  startRule?: "CookieFile";
  tracer?: any;
  [key: string]: any;
}
export type ParseFunction = <Options extends ParseOptions>(
    input: string,
    options?: Options
  ) => Options extends { startRule: infer StartRule } ?
    StartRule extends "CookieFile" ? CookieFile : CookieFile
    : CookieFile;

// These types were autogenerated by ts-pegjs
export type CookieFile = build.Cookie[];
export type Line = unknown;
export type Pair = unknown;
export type Field = unknown;
