process.on('exit', () => console.log(`PEAK_KB ${process.resourceUsage().maxRSS}`))
