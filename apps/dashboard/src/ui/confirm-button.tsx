import { Button } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import { Dialog } from './dialog';

interface ConfirmButtonProps {
  label: string;
  /** What it is done to. */
  subject: string;
  consequence: string;
  run: () => Promise<unknown>;
}

/** A row's button for something that cannot be undone. */
export function ConfirmButton({ label, subject, consequence, run }: ConfirmButtonProps) {
  const [isOpen, setOpen] = useState(false);
  const doing = useMutation({ mutationFn: run, onSuccess: () => setOpen(false) });
  const title = `${label}: ${subject}`;
  return (
    <>
      <Button size="compact-sm" variant="default" aria-label={title} onClick={() => setOpen(true)}>
        {label}
      </Button>
      {isOpen && (
        <Dialog
          title={title}
          onClose={() => setOpen(false)}
          submit={{ label, run: doing.mutate, danger: true }}
          progress={doing}
        >
          <p>{consequence}</p>
        </Dialog>
      )}
    </>
  );
}
