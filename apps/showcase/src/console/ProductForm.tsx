import { useEffect, useEffectEvent } from 'react';
import type { ReactElement } from 'react';
import { useForm } from 'react-hook-form';
import { useBlocker, useParams } from 'react-router';
import { useConfirm } from '../recipes/confirm/useConfirm';
import { ErrorCount } from '../recipes/hook-form/ErrorCount';
import { showFirstError } from '../recipes/hook-form/fieldErrors';
import { Tabs } from '../recipes/shadcn/tabs';
import { products, saveProduct } from './api';
import type { Product } from './api';
import { Button, Card, Field, Heading } from './ui';

export function ProductForm(): ReactElement {
  const index = Number(useParams().index);
  const { control, register, handleSubmit, reset, formState } = useForm({
    defaultValues: products[index],
  });
  const { errors, isDirty, defaultValues } = formState;

  async function save(product: Product): Promise<void> {
    await saveProduct(index, product);
    reset(product);
  }

  // A change of tab loses nothing, so only leaving the page asks.
  const blocker = useBlocker(isDirty);
  const { confirm, dialog } = useConfirm();
  const ask = useEffectEvent(async () => {
    if (await confirm('Discard your changes to this product?')) blocker.proceed?.();
    else blocker.reset?.();
  });
  useEffect(() => {
    if (blocker.state === 'blocked') void ask();
  }, [blocker.state]);

  const field = (name: keyof Product, label: string, type = 'text'): ReactElement => (
    <Field
      label={label}
      type={type}
      error={errors[name]?.message}
      {...register(name, { required: 'Fill this in.' })}
    />
  );
  const errorCount = <ErrorCount control={control} />;

  return (
    <form noValidate onSubmit={(event) => void handleSubmit(save, showFirstError)(event)}>
      <Heading title={defaultValues?.name ?? 'New product'}>
        <output className="ms-auto text-sm text-muted-foreground">
          {isDirty ? 'Not saved' : 'Saved'}
        </output>
        <Button type="submit">Save</Button>
      </Heading>
      <Tabs
        aria-label="Product"
        lifetime="always"
        tabs={[
          { key: 'details', label: <>Details {errorCount}</> },
          { key: 'pricing', label: <>Pricing {errorCount}</> },
          { key: 'shipping', label: <>Shipping {errorCount}</> },
        ]}
        panels={{
          details: (
            <Card>
              {field('name', 'Name')}
              {field('code', 'Stock code')}
            </Card>
          ),
          pricing: <Card>{field('price', 'Price in dollars', 'number')}</Card>,
          shipping: <Card>{field('weight', 'Weight in grams', 'number')}</Card>,
        }}
      />
      {dialog}
    </form>
  );
}
