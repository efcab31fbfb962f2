const SCOPES = [
  'active_services_access',
  'active_services_manage',
  'arrow_client_access',
  'arrow_client_manage',
  'audio_message_access',
  'audio_message_manage',
  'broadcasting_access',
  'broadcasting_start_stop',
  'camera_access',
  'camera_create',
  'camera_delete',
  'camera_guest_access',
  'camera_guest_manage',
  'camera_manage',
  'client_access',
  'client_create',
  'client_manage',
  'event_access',
  'incidents_access',
  'locations_access',
  'messages_access',
  'messages_manage',
  'notifications_methods_access',
  'notifications_methods_manage',
  'notifications_rules_access',
  'notifications_rules_manage',
  'orders_access',
  'public_cameras_access',
  'recording_access',
  'recording_clips_access',
  'recording_clips_create',
  'recording_clips_share',
  'recording_start_stop',
  'rts_arming_manage',
  'rts_settings_access',
  'rts_settings_manage',
  'sensor_access',
  'sensor_manage',
  'services_access',
  'sites_access',
  'sites_manage',
  'space_access',
  'space_permissions_access',
  'streams_detect',
  'trials_access',
  'trials_activate',
  'user_access',
  'user_delete',
] as const;

export type Scope = (typeof SCOPES)[number];

export const ALL_SCOPES: readonly string[] = SCOPES;

/**
 * Undefined when a scope is unknown. Assumed: asking for none grants all, and the older guide's
 * `read` grants those that end in `_access`.
 */
export function grantedScopes(requested: string | null): readonly string[] | undefined {
  if (!requested) return ALL_SCOPES;
  const scopes = requested
    .split(' ')
    .flatMap((scope) =>
      scope === 'read' ? ALL_SCOPES.filter((each) => each.endsWith('_access')) : [scope],
    );
  return scopes.every((scope) => ALL_SCOPES.includes(scope)) ? scopes : undefined;
}
