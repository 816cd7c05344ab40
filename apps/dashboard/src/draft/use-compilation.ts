import { useEffect, useRef, useState } from 'react';
import type { InputFault } from '#messages';
import type { CompiledCatalogue } from '#spectrum';
import type { Compilation } from './compile.worker';

export interface LiveCompilation {
  /** The last draft that compiled, which stays on show while a number is half typed. */
  good: { text: string; compiled: CompiledCatalogue } | null;
  faults: InputFault[];
}

/** Compiles a draft off the page's thread. What is typed meanwhile waits, and only the latest of it is compiled. */
export function useCompilation(text: string): LiveCompilation {
  const [state, setState] = useState<LiveCompilation | Error>({ good: null, faults: [] });
  const submit = useRef<(text: string) => void>(null);

  useEffect(() => {
    const worker = new Worker(new URL('./compile.worker.ts', import.meta.url), { type: 'module' });
    let latest: string | null = null;
    let isBusy = false;
    let good: LiveCompilation['good'] = null;
    submit.current = (next) => {
      latest = next;
      if (!isBusy) worker.postMessage(next);
      isBusy = true;
    };
    worker.onmessage = ({ data }: MessageEvent<Compilation>) => {
      if (data.compiled) good = { text: data.text, compiled: data.compiled };
      setState({ good, faults: data.faults });
      isBusy = data.text !== latest;
      if (isBusy) worker.postMessage(latest);
    };
    worker.onerror = ({ message }) => setState(new Error(message));
    return () => worker.terminate();
  }, []);
  useEffect(() => submit.current?.(text), [text]);

  if (state instanceof Error) throw state;
  return state;
}
