import { useMutation, useQueryClient } from '@tanstack/react-query';
import { useEffect, useRef } from 'react';
import type { ReactElement } from 'react';
import { saveRefund } from './api';
import type { Month } from './api';
import { Button, Field } from './ui';

interface RefundDialogProps {
  month: Month;
  onClose: () => void;
  onSaved: () => void;
}

export function RefundDialog({ month, onClose, onSaved }: RefundDialogProps): ReactElement {
  const dialog = useRef<HTMLDialogElement>(null);
  useEffect(() => dialog.current?.showModal(), []);
  const close = (): void => dialog.current?.close();

  const client = useQueryClient();
  const { mutate, isPending } = useMutation({
    mutationFn: saveRefund,
    onSuccess: () => void client.resetQueries({ queryKey: ['Refunds'] }),
  });

  return (
    <dialog
      ref={dialog}
      aria-label="Refund an order"
      className="m-auto w-96 rounded-xl border bg-card p-6 text-foreground shadow-lg backdrop:bg-black/50"
      onClose={onClose}
    >
      <form
        onSubmit={(event) => {
          event.preventDefault();
          if (isPending) return;
          mutate(month, {
            onSuccess() {
              close();
              onSaved();
            },
          });
        }}
      >
        <h3 className="mb-4 text-lg font-semibold">Refund an order</h3>
        <Field label="Order number" defaultValue="1042" required />
        <div className="flex justify-end gap-2">
          <Button onClick={close}>Cancel</Button>
          <Button type="submit">{isPending ? 'Saving…' : 'Save'}</Button>
        </div>
      </form>
    </dialog>
  );
}
