// Generated from grammar/url.peggy by `npm run generate`. Do not edit.
// @ts-nocheck
import * as build from '../src/request/build-url.js';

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

var peg$run0 = /[a-zA-Z0-9\+\.\-]+/y;
var peg$run1 = /(?:\/){1,4096}/y;
var peg$run2 = /[^\/\?#@]+/y;
var peg$run3 = /[^\/\?#]+/y;
var peg$run4 = /[^\?#]+/y;
var peg$run5 = /[^\]\/\?#]+/y;
var peg$run6 = /[^:\/\?#]+/y;

  var peg$c0 = ":";
  var peg$c1 = "@";
  var peg$c2 = "?";
  var peg$c3 = "#";
  var peg$c4 = "[";
  var peg$c5 = "]";

  var peg$r0 = /^[a-zA-Z]/;
  var peg$f0 = function() {return peg$scan(peg$run0), true;};
  var peg$f1 = function() {return peg$scanAll(peg$run1);};
  var peg$f2 = function(lead) {return peg$scan(peg$run2), true;};
  var peg$f3 = function(lead, login, host) {return peg$scan(peg$run3), true;};
  var peg$f4 = function(lead, login, host, port) {return peg$scan(peg$run4), true;};
  var peg$f5 = function(lead, login, host, port, path) {return peg$skipTo(input.indexOf("#", peg$currPos)), true;};
  var peg$f6 = function(lead, login, host, port, path, query) {return peg$skipTo(-1), true;};
  var peg$f7 = function(lead, login, host, port, path, query, fragment) { return build.url(lead, login, host, port, path, query, fragment); };
  var peg$f8 = function() {return peg$scan(peg$run5), true;};
  var peg$f9 = function() {return peg$scan(peg$run6), true;};

  function peg$parseUrl() {
    var s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10;

    s0 = peg$currPos;
    s1 = peg$currPos;
    s2 = peg$currPos;
    s3 = peg$currPos;
    if (peg$r0.test(input.charAt(peg$currPos))) {
      s4 = input.charAt(peg$currPos);
      peg$currPos++;
    } else {
      s4 = peg$FAILED;
    }
    if (s4 !== peg$FAILED) {
      peg$savedPos = peg$currPos;
      s5 = peg$f0();
      if (s5) {
        s5 = undefined;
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
    if (s3 !== peg$FAILED) {
      s2 = input.substring(s2, peg$currPos);
    } else {
      s2 = s3;
    }
    if (s2 !== peg$FAILED) {
      if (input.charCodeAt(peg$currPos) === 58) {
        s3 = peg$c0;
        peg$currPos++;
      } else {
        s3 = peg$FAILED;
      }
      if (s3 !== peg$FAILED) {
        s4 = peg$currPos;
        peg$savedPos = peg$currPos;
        s5 = peg$f1();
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
          s1 = [ s2, s4 ];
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
      s1 = null;
    }
    s2 = peg$currPos;
    s3 = peg$currPos;
    peg$savedPos = peg$currPos;
    s4 = peg$f2(s1);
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
      if (input.charCodeAt(peg$currPos) === 64) {
        s4 = peg$c1;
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
    if (s2 === peg$FAILED) {
      s2 = null;
    }
    s3 = peg$parseHost();
    if (s3 !== peg$FAILED) {
      s4 = peg$currPos;
      if (input.charCodeAt(peg$currPos) === 58) {
        s5 = peg$c0;
        peg$currPos++;
      } else {
        s5 = peg$FAILED;
      }
      if (s5 !== peg$FAILED) {
        s6 = peg$currPos;
        peg$savedPos = peg$currPos;
        s7 = peg$f3(s1, s2, s3);
        if (s7) {
          s7 = undefined;
        } else {
          s7 = peg$FAILED;
        }
        if (s7 !== peg$FAILED) {
          s6 = input.substring(s6, peg$currPos);
        } else {
          s6 = s7;
        }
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
      if (s4 === peg$FAILED) {
        s4 = null;
      }
      s5 = peg$currPos;
      peg$savedPos = peg$currPos;
      s6 = peg$f4(s1, s2, s3, s4);
      if (s6) {
        s6 = undefined;
      } else {
        s6 = peg$FAILED;
      }
      if (s6 !== peg$FAILED) {
        s5 = input.substring(s5, peg$currPos);
      } else {
        s5 = s6;
      }
      if (s5 !== peg$FAILED) {
        s6 = peg$currPos;
        if (input.charCodeAt(peg$currPos) === 63) {
          s7 = peg$c2;
          peg$currPos++;
        } else {
          s7 = peg$FAILED;
        }
        if (s7 !== peg$FAILED) {
          s8 = peg$currPos;
          peg$savedPos = peg$currPos;
          s9 = peg$f5(s1, s2, s3, s4, s5);
          if (s9) {
            s9 = undefined;
          } else {
            s9 = peg$FAILED;
          }
          if (s9 !== peg$FAILED) {
            s8 = input.substring(s8, peg$currPos);
          } else {
            s8 = s9;
          }
          if (s8 !== peg$FAILED) {
            s6 = s8;
          } else {
            peg$currPos = s6;
            s6 = peg$FAILED;
          }
        } else {
          peg$currPos = s6;
          s6 = peg$FAILED;
        }
        if (s6 === peg$FAILED) {
          s6 = null;
        }
        s7 = peg$currPos;
        if (input.charCodeAt(peg$currPos) === 35) {
          s8 = peg$c3;
          peg$currPos++;
        } else {
          s8 = peg$FAILED;
        }
        if (s8 !== peg$FAILED) {
          s9 = peg$currPos;
          peg$savedPos = peg$currPos;
          s10 = peg$f6(s1, s2, s3, s4, s5, s6);
          if (s10) {
            s10 = undefined;
          } else {
            s10 = peg$FAILED;
          }
          if (s10 !== peg$FAILED) {
            s9 = input.substring(s9, peg$currPos);
          } else {
            s9 = s10;
          }
          if (s9 !== peg$FAILED) {
            s7 = s9;
          } else {
            peg$currPos = s7;
            s7 = peg$FAILED;
          }
        } else {
          peg$currPos = s7;
          s7 = peg$FAILED;
        }
        if (s7 === peg$FAILED) {
          s7 = null;
        }
        peg$savedPos = s0;
        s0 = peg$f7(s1, s2, s3, s4, s5, s6, s7);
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

  function peg$parseHost() {
    var s0, s1, s2, s3, s4, s5;

    s0 = peg$currPos;
    s1 = peg$currPos;
    s2 = peg$currPos;
    if (input.charCodeAt(peg$currPos) === 91) {
      s3 = peg$c4;
      peg$currPos++;
    } else {
      s3 = peg$FAILED;
    }
    if (s3 !== peg$FAILED) {
      peg$savedPos = peg$currPos;
      s4 = peg$f8();
      if (s4) {
        s4 = undefined;
      } else {
        s4 = peg$FAILED;
      }
      if (s4 !== peg$FAILED) {
        if (input.charCodeAt(peg$currPos) === 93) {
          s5 = peg$c5;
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
    if (s2 === peg$FAILED) {
      s2 = null;
    }
    peg$savedPos = peg$currPos;
    s3 = peg$f9();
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
    var result = peg$parseUrl();
    if (result === peg$FAILED || peg$currPos < input.length) throw peg$unexpected(input, peg$currPos);
    return result;
  } finally {
    input = outerInput, options = outerOptions, peg$currPos = outerPos, peg$savedPos = outerSavedPos;
  }
}

export const parse: ParseFunction = peg$parse;

export interface ParseOptions {
  filename?: string;
  startRule?: "Url";
  tracer?: any;
  [key: string]: any;
}
export type ParseFunction = <Options extends ParseOptions>(
    input: string,
    options?: Options
  ) => Options extends { startRule: infer StartRule } ?
    StartRule extends "Url" ? Url : Url
    : Url;

// These types were autogenerated by ts-pegjs
export type Url = build.UrlSyntax;
export type Host = unknown;
