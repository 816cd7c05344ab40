import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Dialog } from '../ui/dialog';
import { SecretDialog } from './secret-dialog';

interface CreationDialogProps {
  text: { create: string; submit: string; secret: string };
  /** What the new thing is called. */
  name: string;
  /** Returns its secret. */
  create: () => Promise<string>;
  disabled?: boolean;
  onClose: () => void;
  children: ReactNode;
}

/** A form that makes something with a secret, and then shows that secret once. No cache keeps it. */
export function CreationDialog({ text, name, create, disabled, onClose, children }: CreationDialogProps) {
  const creation = useMutation({ mutationFn: create, gcTime: 0 });
  if (creation.data)
    return <SecretDialog title={name} label={text.secret} secret={creation.data} onClose={onClose} />;
  return (
    <Dialog
      title={text.create}
      onClose={onClose}
      submit={{ label: text.submit, run: creation.mutate, disabled }}
      progress={creation}
    >
      {children}
    </Dialog>
  );
}
