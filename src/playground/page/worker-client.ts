import type { Answer, Job } from '../protocol.js';

/** The worker's bundle, put here by the build, since the page is one file. */
declare const WORKER_SOURCE: string;
declare const trustedTypes:
  | { createPolicy(name: string, rules: { createScriptURL(): string }): { createScriptURL(url: string): string } }
  | undefined;

/** How long a job that nobody wants any more may finish, which is cheaper than starting another worker. */
const PATIENCE_MS = 300;

function workerUrl(): string {
  const url = URL.createObjectURL(new Blob([WORKER_SOURCE], { type: 'text/javascript' }));
  if (typeof trustedTypes === 'undefined') return url;
  return trustedTypes.createPolicy('worker', { createScriptURL: () => url }).createScriptURL(url);
}

/** Has the newest job answered, and drops the others. */
export class WorkerClient {
  private readonly url = workerUrl();
  private worker?: Worker;
  private running?: Job;
  private waiting?: Job;
  private patience?: number;

  constructor(
    private readonly onAnswer: (answer: Answer, job: Job) => void,
    private readonly onFailure: (message: string) => void,
  ) {}

  ask(job: Job): void {
    this.waiting = job;
    if (!this.running) this.runNext();
    // A new worker would have to read the same input again.
    else if (job.input !== this.running.input) this.patience ??= window.setTimeout(() => this.abandon(), PATIENCE_MS);
  }

  private runNext(): void {
    clearTimeout(this.patience);
    this.running = this.waiting;
    this.waiting = this.patience = undefined;
    if (this.running) (this.worker ??= this.start()).postMessage(this.running);
  }

  private abandon(): void {
    this.worker?.terminate();
    this.worker = undefined;
    this.runNext();
  }

  private start(): Worker {
    const worker = new Worker(this.url);
    worker.onmessage = ({ data }: MessageEvent<Answer>): void => {
      if (worker !== this.worker) return;
      const job = this.waiting ? undefined : this.running;
      this.runNext();
      if (job) this.onAnswer(data, job);
    };
    worker.onerror = ({ message }): void => {
      if (worker !== this.worker) return;
      if (!this.waiting) this.onFailure(message || 'the browser did not start the worker');
      this.abandon();
    };
    return worker;
  }
}
