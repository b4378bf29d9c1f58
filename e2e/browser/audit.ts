import { join } from 'node:path'
import axe from 'axe-core'
import type { Page } from 'playwright-core'
import { expect } from 'vitest'

const SCREENS = { phone: { width: 320, height: 640 }, desktop: { width: 1280, height: 800 } }

/** Holds what is on show to axe and to the screen's width, on a phone and a desktop, in light and in dark. */
export async function audit(page: Page, name: string) {
  await page.evaluate(axe.source)

  for (const [screen, size] of Object.entries(SCREENS)) {
    for (const colorScheme of ['dark', 'light'] as const) {
      const view = `${name}-${screen}-${colorScheme}`
      await page.setViewportSize(size)
      await page.emulateMedia({ colorScheme })
      const { violations, overflow } = await page.evaluate(inspect)

      expect.soft(violations, `axe violations in ${view}`).toEqual([])
      expect.soft(overflow, `pixels of sideways scroll in ${view}`).toBe(0)
      const { SCREENSHOT_DIR } = process.env
      if (SCREENSHOT_DIR) await page.screenshot({ path: join(SCREENSHOT_DIR, `${view}.png`), fullPage: true })
    }
  }
}

declare const window: { axe: typeof axe }

async function inspect() {
  // A colour that is still fading in has a contrast of its own.
  const transitions = document.getAnimations().filter((animation) => animation instanceof CSSTransition)
  await Promise.allSettled(transitions.map(({ finished }) => finished))

  const { violations } = await window.axe.run()
  const { scrollWidth, clientWidth } = document.documentElement
  return {
    violations: violations.flatMap(({ id, nodes }) =>
      nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`),
    ),
    overflow: scrollWidth - clientWidth,
  }
}
