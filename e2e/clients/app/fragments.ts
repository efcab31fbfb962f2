import { graphql } from 'relay-runtime';

export const deviceList = graphql`
  fragment fragments_list on Query
  @argumentDefinitions(first: { type: "Int", defaultValue: 50 }, after: { type: "String" })
  @refetchable(queryName: "DeviceListQuery") {
    devices(first: $first, after: $after) @connection(key: "List_devices") {
      edges {
        node {
          ...fragments_device
        }
      }
    }
  }
`;

export const device = graphql`
  fragment fragments_device on Device @refetchable(queryName: "DeviceQuery") {
    name
    status {
      state
      since
    }
  }
`;
