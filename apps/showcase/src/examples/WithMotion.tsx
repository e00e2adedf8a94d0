import { AnimatePresence, motion, MotionConfig } from 'motion/react';
import type { ReactElement } from 'react';
import { useTabs } from 'tabs-panels';
import { SharedPanelTabs } from 'tabs-panels/extras';
import { Card } from '../screens/parts';
import { metricFor, Report } from '../screens/reports';

const regions = ['Europe', 'Americas', 'Asia'] as const;

const ownMark = `
  .own-mark [data-tabs='list']::after { content: none }
  .own-mark [role='tab'] { position: relative; border-color: transparent }
  .own-mark .indicator { position: absolute; inset: auto 1em -2px; height: 3px; border-radius: 3px; background: var(--brand) }
`;

function Label({ region }: { region: string }): ReactElement {
  const isSelected = useTabs().activeKey === region;
  return (
    <>
      <span>{region}</span>
      {isSelected && <motion.span layoutId="indicator" className="indicator" />}
    </>
  );
}

/** One panel, so that the old content can stay in it while it leaves. */
function Content(): ReactElement {
  const { activeKey = regions[0] } = useTabs<typeof regions>();
  return (
    <AnimatePresence mode="wait" initial={false}>
      <motion.div
        key={activeKey}
        initial={{ opacity: 0, y: 8 }}
        animate={{ opacity: 1, y: 0 }}
        exit={{ opacity: 0, y: -8 }}
        transition={{ duration: 0.15 }}
      >
        <Report metric={metricFor(activeKey)} />
      </motion.div>
    </AnimatePresence>
  );
}

export function WithMotion(): ReactElement {
  return (
    <Card title="Orders by region">
      <style>{ownMark}</style>
      <MotionConfig reducedMotion="user">
        <SharedPanelTabs
          aria-label="Regions"
          className="own-mark"
          tabs={regions.map((key) => ({ key, label: <Label region={key} /> }))}
          panel={<Content />}
        />
      </MotionConfig>
    </Card>
  );
}
