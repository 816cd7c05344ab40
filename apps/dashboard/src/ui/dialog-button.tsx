import { Button } from '@mantine/core';
import { type LucideIcon, Plus } from 'lucide-react';
import { type ComponentType, useState } from 'react';

interface DialogButtonProps {
  label: string;
  icon?: LucideIcon;
  opens: ComponentType<{ onClose: () => void }>;
}

export function DialogButton({ label, icon: Icon = Plus, opens: Content }: DialogButtonProps) {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <Button leftSection={<Icon />} onClick={() => setOpen(true)}>
        {label}
      </Button>
      {isOpen && <Content onClose={() => setOpen(false)} />}
    </>
  );
}
