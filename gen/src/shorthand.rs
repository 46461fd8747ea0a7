//! Convenience methods for setting or querying something that takes several members of a message.

use std::time::Duration;

use crate::InvalidValue;
use crate::types::*;

impl InputData {
    /// Whether the target is a group.
    pub fn is_group(&self) -> bool {
        self.ext_group_id.is_some() || self.int_group_id.is_some()
    }

    /// Whether reports follow the response: for a deferred request, which has an `ldrType`, and for a group.
    pub fn opens_session(&self) -> bool {
        self.ldr_type.is_some() || self.is_group()
    }

    /// Where reports go: `hgmlcCallBackUri` if a home GMLC gave one, or else `eventNotificationUri`. For a group,
    /// `eventNotificationUri` takes precedence (clause 5.2.2.5.3).
    pub fn notification_uri(&self) -> Option<&Uri> {
        let home = self.hgmlc_callback_uri.as_ref();
        let consumer = self.event_notification_uri.as_ref();
        if self.is_group() { consumer.or(home) } else { home.or(consumer) }
    }

    /// Makes the request periodic: sets `ldrType` and `periodicEventInfo`.
    #[must_use]
    pub fn periodic(self, info: PeriodicEventInfo) -> Self {
        self.ldr_type(LdrType::Periodic).periodic_event_info(info)
    }
}

impl CancelLocData {
    /// The request that cancels the session which `request` and its `response` began. Store it to cancel after a
    /// restart.
    ///
    /// `None` if the request has no notification URI, or if neither has an `ldrReference`.
    pub fn for_session(request: &InputData, response: &LocationData) -> Option<Self> {
        let reference = response.ldr_reference.as_ref().or(request.ldr_reference.as_ref())?;
        let mut data =
            Self::new(request.hgmlc_callback_uri.as_ref().or(request.notification_uri())?.clone(), reference.clone());
        data.ext_group_id = request.ext_group_id.clone();
        data.int_group_id = request.int_group_id.clone();
        if !request.is_group() {
            // `CancelLocData` has no `appLayerId`. If the request named the UE only by that, the SUPI or GPSI has to
            // come from the response.
            let named = request.supi.is_some() || request.gpsi.is_some();
            let (supi, gpsi) = if named { (&request.supi, &request.gpsi) } else { (&response.supi, &response.gpsi) };
            data.supi = supi.clone();
            data.gpsi = gpsi.clone();
            data.lmf_identification = response.serving_lmf_identification.clone();
            data.amf_id = request.amf_id.clone();
        }
        Some(data)
    }
}

impl PeriodicEventInfo {
    /// A report at every `interval`, `amount` times or, with `None`, until cancelled.
    ///
    /// The interval is a whole number of seconds, or of milliseconds under one second.
    pub fn every(interval: Duration, amount: Option<u32>) -> Result<Self, InvalidValue> {
        let uneven = InvalidValue::new("the interval", "must be whole seconds, or 1 to 999 whole milliseconds");
        let count = amount.map_or(Ok(ReportingAmount::MAX), ReportingAmount::new)?;
        let info = match (u32::try_from(interval.as_secs()).unwrap_or(u32::MAX), interval.subsec_nanos()) {
            (seconds @ 1.., 0) => Self::new(count, ReportingInterval::new(seconds)?),
            (0, nanos @ 1..) if nanos % 1_000_000 == 0 => Self::new(count, ReportingInterval::MIN)
                .reporting_interval_ms(ReportingIntervalMs::new(nanos / 1_000_000)?),
            _ => return Err(uneven),
        };
        Ok(info.reporting_infinite_ind(amount.is_none()))
    }

    /// The time between reports, from whichever member gives it.
    pub fn interval(&self) -> Duration {
        match self.reporting_interval_ms {
            Some(millis) => Duration::from_millis(millis.get().into()),
            None => Duration::from_secs(self.reporting_interval.get().into()),
        }
    }
}

impl GeographicalCoordinates {
    /// A point from degrees north and degrees east, in that order.
    pub fn from_lat_lon(lat: f64, lon: f64) -> Result<Self, InvalidValue> {
        Ok(Self::new(Longitude::new(lon)?, Latitude::new(lat)?))
    }
}

impl From<Tai> for ReportingArea {
    /// A tracking area code of four hex digits is EPS's, and one of six is 5GS's.
    fn from(tai: Tai) -> Self {
        let kind = match tai.tac.as_str().len() {
            4 => ReportingAreaType::EpsTrackingAreaIdentity,
            _ => ReportingAreaType::FiveGsTrackingAreaIdentity,
        };
        Self::new(kind).tai(tai)
    }
}

impl From<Ncgi> for ReportingArea {
    fn from(cell: Ncgi) -> Self {
        Self::new(ReportingAreaType::NrCellGlobalIdentity).ncgi(cell)
    }
}

impl From<Ecgi> for ReportingArea {
    fn from(cell: Ecgi) -> Self {
        Self::new(ReportingAreaType::EUtranCellGlobalIdentification).ecgi(cell)
    }
}
