/** What GraphiQL and Sandbox open with. A test runs each against the demo. */
export const EXAMPLES = [
  `# Every vendor's devices in one list. The other tabs have more examples.
query Devices {
  devices {
    totalCount
    nodes {
      id
      vendor
      name
      status { state }
      position { latitude longitude speedKph }
    }
  }
}`,
  `subscription Positions {
  positions {
    device { name }
    position { latitude longitude speedKph recordedAt }
  }
}`,
  `# Pass the last cursor as \`after\` to resume with no gap.
subscription Alarms {
  events {
    cursor
    device { name vendor }
    node { type title severity occurredAt }
  }
}`,
  `query RecentAlarms {
  events(first: 10) {
    edges {
      device { name }
      node { type title occurredAt media { format url } }
    }
  }
}`,
  `# Open a URL in a player. Nothing starts until you do.
query LiveVideo {
  devices(filter: { states: [ONLINE] }) {
    nodes {
      name
      liveStreams { format label url }
    }
  }
}`,
  `query Accounts {
  accounts { id vendor state problem syncedAt }
}`,
];
