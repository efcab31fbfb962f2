// What each root field does for a caller that is limited to groups, when it is aimed at another
// device or at that device's account. A new root field must be entered here.

const FIELDS = {
  /** It answers, and leaves the other devices out. */
  ANSWERS: `
    webhookEndpoints
    accounts caller hasArchive groups geofences _service
    devices events tasks trips activity eventCounts sightings
    positions statusChanges tripUpdates reviewUpdates`,

  /** It answers as for an id that does not exist. */
  FINDS_NOTHING: 'device event task node _entities',

  NOT_FOUND: `
    saveWebhookEndpoint deleteWebhookEndpoint replayWebhooks
    updateDevices sendCommand requestClip cancelTask taskUpdates reviewEvents visits deleteGeofence
    angelcamOpenPlayback angelcamPausePlayback angelcamResumePlayback angelcamSetPlaybackSpeed
    angelcamPlaybackPosition angelcamPlaybackClock angelcamStartRecording angelcamStopRecording
    angelcamShareClip angelcamReportEvent angelcamUpdateCamera angelcamRemoveCamera
    howenMoveCamera howenSendText howenDownloadFile howenStopDownload howenResumeDownload
    howenDeleteDownload howenChangeDevice howenRemoveDevice
    tongjiaiClip zenitelRemoveRecordings`,

  /** It is about a whole account or all devices, or reveals the account's token. */
  FORBIDDEN: `
    saveGeofence
    angelcamMe angelcamWebhookStatus angelcamNotificationMethods angelcamNotificationRules
    angelcamSaveNotificationMethod angelcamSaveNotificationRule angelcamAddCamera angelcamAuthorize
    angelcamConnectWithPassword angelcamRevoke angelcamRequest
    howenFeed howenAddDevice howenLogOut howenCall howenPreviewPage howenListenPage
    howenIntercomPage howenReplayPage howenAlarmClipPage howenServerClipPage
    visionmaxWebhooks visionmaxRead visionmaxWrite visionmaxSubscribeWebhook
    visionmaxUnsubscribeWebhook
    zenitelImportDevices zenitelImportRecordings zenitelRemoveDevices`,
};

export const GROUP_OUTCOMES = new Map(
  Object.entries(FIELDS).flatMap(([outcome, names]) =>
    names
      .trim()
      .split(/\s+/)
      .map((name) => [name, outcome as keyof typeof FIELDS] as const),
  ),
);
