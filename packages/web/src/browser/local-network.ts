import { lookup } from 'node:dns/promises'
import { BlockList } from 'node:net'
import type { BrowserContext } from 'playwright-core'

const RANGES = ['127.0.0.0/8', '10.0.0.0/8', '172.16.0.0/12', '192.168.0.0/16', '::1/128', 'fc00::/7']

/**
 * Chromium takes a page that it is handed for a public one, and keeps it from the local network. A page that is
 * itself on that network, such as a preview or an intranet's, gets the right that it would have had.
 */
export async function allowLocalNetwork(context: BrowserContext, { hostname, origin }: URL): Promise<void> {
  const local = new BlockList()
  for (const [start = '', bits] of RANGES.map((range) => range.split('/'))) {
    local.addSubnet(start, Number(bits), start.includes(':') ? 'ipv6' : 'ipv4')
  }
  // Behind a proxy, a public name need not resolve here.
  const addresses = await lookup(hostname.replace(/^\[|\]$/g, ''), { all: true }).catch(() => [])
  const isLocal =
    addresses.length > 0 &&
    addresses.every(({ address, family }) => local.check(address, family === 6 ? 'ipv6' : 'ipv4'))
  if (!isLocal) return
  // An older browser knows neither the rule nor the right.
  await context.grantPermissions(['local-network-access'], { origin }).catch(() => {})
}
