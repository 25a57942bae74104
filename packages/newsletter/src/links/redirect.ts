import { lookup } from 'node:dns/promises'
import http from 'node:http'
import https from 'node:https'
import { BlockList, isIPv6 } from 'node:net'

const TIMEOUT_MS = 10_000

const PRIVATE_NETWORKS = new BlockList()
for (const network of [
  '0.0.0.0/8',
  '10.0.0.0/8',
  '100.64.0.0/10',
  '169.254.0.0/16',
  '172.16.0.0/12',
  '192.168.0.0/16',
  '::/128',
  'fc00::/7',
  'fe80::/10',
]) {
  const [address = '', bits] = network.split('/')
  PRIVATE_NETWORKS.addSubnet(address, Number(bits), isIPv6(address) ? 'ipv6' : 'ipv4')
}

/** Anyone can send mail, and must not get requests sent into the network of whoever archives it. */
export const isPrivateAddress = (address: string): boolean =>
  PRIVATE_NETWORKS.check(address, isIPv6(address) ? 'ipv6' : 'ipv4')

/** Asks for a URL and reads only the head of the answer. */
export async function askFor(url: URL): Promise<{ status: number; location?: string }> {
  const addresses = await lookup(url.hostname.replace(/^\[|\]$/g, ''), { all: true })
  if (addresses.some(({ address }) => isPrivateAddress(address))) throw new Error('it is on a private network')
  const options = {
    headers: { 'user-agent': 'pagetwin' },
    signal: AbortSignal.timeout(TIMEOUT_MS),
    autoSelectFamily: true,
    // A second lookup could give other addresses than those that were checked.
    lookup: (_host: string, _options: unknown, answer: (error: null, all: typeof addresses) => void) =>
      answer(null, addresses),
  }
  return new Promise((resolve, reject) => {
    const request = (url.protocol === 'https:' ? https : http).get(url, options, (response) => {
      resolve({ status: response.statusCode ?? 0, location: response.headers.location })
      response.destroy()
    })
    request.on('error', (error) => reject(error.name === 'AbortError' ? new Error('it did not answer in time') : error))
  })
}
