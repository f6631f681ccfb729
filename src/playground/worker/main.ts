// The library runs here, off the page's thread, so that no input can stall typing.
import type { Job } from '../protocol.js';
import { answer } from './answer.js';

addEventListener('message', ({ data }: MessageEvent<Job>) => postMessage(answer(data)));
