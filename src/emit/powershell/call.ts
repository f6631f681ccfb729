import { cite } from '../../base/diagnostic.js';
import type { Header, Request } from '../../request/types.js';
import type { HeaderMap } from '../code/headers.js';
import { responseHandling, type ResponseHandling } from '../code/response.js';
import { Transfer } from '../code/transfer.js';
import type { Conversion } from '../target.js';
import { MINIMUM_VERSIONS, type Parameter, type Value } from './parameters.js';
import type { Code } from './quote.js';
import { Source } from './source.js';

export interface Dialect {
  /** The oldest release that has to run the output. */
  readonly release: number;
  /** The output is JSON, which can hold no expression and no statement. */
  readonly isData: boolean;
}

/** One request on its way to being one call of a web cmdlet. */
export class Call extends Transfer {
  readonly source: Source;
  /** For Windows PowerShell 5.1. */
  readonly isLegacy: boolean;
  readonly isData: boolean;
  /** The headers that no parameter has taken yet, by lower-case name. */
  headers: HeaderMap = new Map();
  /** What code for 5.1 adds when it finds itself in PowerShell 7. */
  readonly onSeven = { switches: new Set<Parameter>(), statements: [] as string[] };
  /** Statements that change the whole process for the time of the call, and those that change it back. */
  readonly override: string[] = [];
  readonly cleanUp: string[] = [];
  /** The statuses at which the cmdlet throws and curl does not fail. */
  tolerated?: 'redirects' | 'errors' | 'all';
  /** Statements that judge the response. */
  readonly checks: string[] = [];
  readonly response: ResponseHandling;
  /** The call gives the whole response, as Invoke-WebRequest does, and not only its body. */
  readonly givesResponse: boolean;
  /** 5.1 has no parameter for the method, so HttpClient stands in for the cmdlet. */
  usesHttpClient = false;
  private readonly values = new Map<Parameter, Value>();

  constructor(
    request: Request,
    private readonly dialect: Dialect,
    conversion: Conversion,
  ) {
    const isLegacy = dialect.release < 6;
    super(request, `the PowerShell ${isLegacy ? '5.1 ' : ''}${dialect.isData ? 'JSON' : 'code'}`, conversion);
    this.isLegacy = isLegacy;
    this.isData = dialect.isData;
    this.response = responseHandling(this);
    this.givesResponse = conversion.options.webRequest === true || (this.response.printsHeaders && !this.isData);
    this.source = new Source(this.request, conversion, isLegacy);
  }

  supports(name: Parameter): boolean {
    return MINIMUM_VERSIONS[name] <= this.dialect.release;
  }

  /** Sets a parameter if the version has it, and then counts `settings` as carried. */
  set(name: Parameter, value: Value, ...settings: string[]): boolean {
    if (!this.supports(name)) return false;
    this.values.set(name, value);
    this.carry(...settings);
    return true;
  }

  get(name: Parameter): Value | undefined {
    return this.values.get(name);
  }

  take(name: Parameter): Value | undefined {
    const value = this.values.get(name);
    this.values.delete(name);
    return value;
  }

  /** Sets a switch that turns off a check which only PowerShell 7 makes. */
  relax(name: 'SkipHeaderValidation' | 'AllowUnencryptedAuthentication'): void {
    if (this.set(name, true) || this.usesHttpClient) return;
    if (this.isData) this.warn(`PowerShell 7 would need -${name} for this request, which ${this.what} cannot hold`);
    else this.onSeven.switches.add(name);
  }

  get parameters(): [Parameter, Value][] {
    return (Object.keys(MINIMUM_VERSIONS) as Parameter[]).flatMap((name): [Parameter, Value][] => {
      const value = this.values.get(name);
      return value === undefined ? [] : [[name, value]];
    });
  }

  /** The variable of the call's web session, which is made when it is first asked for. */
  session(): string {
    const made = this.get('WebSession') as Code | undefined;
    const session = made ?? this.source.assign('session', '[Microsoft.PowerShell.Commands.WebRequestSession]::new()');
    this.set('WebSession', session);
    return session.code;
  }

  takeHeader(key: string): Header | undefined {
    const header = this.headers.get(key);
    this.headers.delete(key);
    return header;
  }

  /** A user's text as a warning cites it. */
  cite(text: string): string {
    return cite(this.conversion.unknowns.show(text));
  }

  /** Warns of something that takes code. */
  warnOfData(subject: string): void {
    this.warn(`${this.what} cannot hold ${subject}`, 'The targets powershell and powershell-splat can.');
  }
}
