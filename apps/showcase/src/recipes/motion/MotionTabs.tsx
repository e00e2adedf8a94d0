import { AnimatePresence, MotionConfig, motion } from 'motion/react';
import { useId, useState } from 'react';
import type { ReactElement, ReactNode } from 'react';
import { SharedPanelTabs } from 'tabs-panels/extras';
import './MotionTabs.css';

interface MotionTabsProps<Key extends string> {
  'aria-label': string;
  tabs: readonly [Key, ...Key[]];
  panels: Record<NoInfer<Key>, ReactNode>;
}

/** The tabs share one panel, so that the old content can stay in it while it leaves. */
export function MotionTabs<Key extends string>({
  tabs,
  panels,
  ...props
}: MotionTabsProps<Key>): ReactElement {
  const [activeKey, setActiveKey] = useState(tabs[0]);
  const indicator = <motion.span layoutId={useId()} className="motion-tabs-indicator" />;
  return (
    <MotionConfig reducedMotion="user">
      <SharedPanelTabs
        {...props}
        className="motion-tabs"
        activeKey={activeKey}
        onChange={setActiveKey}
        tabs={tabs.map((key) => ({
          key,
          label: (
            <>
              <span>{key}</span>
              {key === activeKey && indicator}
            </>
          ),
        }))}
        panel={
          <AnimatePresence mode="wait" initial={false}>
            <motion.div
              key={activeKey}
              initial={{ opacity: 0, y: 8 }}
              animate={{ opacity: 1, y: 0 }}
              exit={{ opacity: 0, y: -8 }}
              transition={{ duration: 0.15 }}
            >
              {panels[activeKey]}
            </motion.div>
          </AnimatePresence>
        }
      />
    </MotionConfig>
  );
}
