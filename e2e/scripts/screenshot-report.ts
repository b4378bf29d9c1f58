// Remakes the README's picture. It needs Node 24 and Chromium.
//   npm run drift -- --html /tmp/report.html
//   node e2e/scripts/screenshot-report.ts /tmp/report.html docs/report.png
import { pathToFileURL } from 'node:url'
import { chromium } from 'playwright-core'
import { findChromium } from '../browser/find-chromium.ts'

const [report, picture] = process.argv.slice(2)
if (!report || !picture) {
  console.error('Usage: node e2e/scripts/screenshot-report.ts <report.html> <picture.png>')
  process.exit(2)
}

const browser = await chromium.launch({ executablePath: findChromium(), args: ['--disable-gpu'] })
try {
  const page = await browser.newPage({ viewport: { width: 1024, height: 600 } })
  await page.goto(pathToFileURL(report).href)
  // A few routes and one fixture, so that each part of the page fits in the picture.
  await page.evaluate(() => {
    const open = document.querySelector('.fixture[open]')
    for (const surplus of document.querySelectorAll('tbody tr:nth-child(n + 5), .fixture')) {
      if (surplus !== open) surplus.remove()
    }
  })
  await page.screenshot({ path: picture, fullPage: true })
} finally {
  await browser.close()
}
