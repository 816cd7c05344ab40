import { Button, Modal } from '@mantine/core';
import { type ReactNode, useEffect, useState } from 'react';
import { useTerms } from '../language/terms';
import { Failure } from './failure';

interface DialogProps {
  title: string;
  onClose: () => void;
  wide?: boolean;
  /** Without it the dialog only informs. */
  submit?: { label: string; run: () => void; danger?: boolean; disabled?: boolean };
  /** For a dialog whose content has its own submit button. */
  onEnter?: () => void;
  progress?: { isPending: boolean; error: Error | null };
  children: ReactNode;
}

let lastOpener: Element | null = null;

/** Where the focus returns to. A dialog that takes another's place inherits it. */
function findOpener(): Element | null {
  if (!document.querySelector('[role=dialog]')) lastOpener = document.activeElement;
  return lastOpener;
}

/** Open for as long as it is mounted. */
export function Dialog({
  title,
  onClose,
  wide,
  submit,
  onEnter = submit?.run,
  progress,
  children,
}: DialogProps) {
  const terms = useTerms();
  const [opener] = useState(findOpener);
  useEffect(() => () => (opener instanceof HTMLElement ? opener.focus() : undefined), [opener]);
  return (
    <Modal
      opened
      title={title}
      onClose={onClose}
      size={wide ? 760 : 480}
      padding="lg"
      closeOnClickOutside={false}
      closeButtonProps={{ 'aria-label': terms.close }}
    >
      <form
        className="stack"
        onSubmit={(event) => {
          event.preventDefault();
          if (!progress?.isPending) onEnter?.();
        }}
      >
        {children}
        <Failure error={progress?.error ?? null} />
        <div className="row end">
          <Button variant="default" onClick={onClose}>
            {submit ? terms.cancel : terms.close}
          </Button>
          {submit && (
            <Button
              type="submit"
              color={submit.danger ? 'red' : undefined}
              disabled={submit.disabled}
              loading={progress?.isPending}
            >
              {submit.label}
            </Button>
          )}
        </div>
      </form>
    </Modal>
  );
}
