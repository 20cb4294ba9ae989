import { useAction } from '@latchkey/client/react';
import type { ComponentProps, ReactNode } from 'react';

interface FormProps {
  title: string;
  send: (values: Record<string, string>) => Promise<unknown>;
  children: ReactNode;
}

export function Form({ title, send, children }: FormProps) {
  const { run, pending, error } = useAction(send);
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        void run(Object.fromEntries(new FormData(event.currentTarget)) as Record<string, string>);
      }}
    >
      <h1>{title}</h1>
      {children}
      {error && <p role="alert">{error.message}</p>}
      <button disabled={pending}>{title}</button>
    </form>
  );
}

export function Field({ label, ...input }: { label: string } & ComponentProps<'input'>) {
  return (
    <label>
      {label}
      <input required {...input} />
    </label>
  );
}
