//! Random scenarios and requests. Every time in them is a multiple of a quarter second, so timestamps are exact.

use fastrand::Rng;
use ngmlc_api::Message;
use ngmlc_api::types::{GeographicalCoordinates, InputData, SupportedGadShapes};
use serde_json::{Value, json};

use crate::Scenario;
use crate::world::motion::destination;

const UES: usize = 4;

pub(super) struct Generator {
    pub rng: Rng,
    centre: GeographicalCoordinates,
    /// How far things are from the middle, in metres.
    spread: f64,
}

fn supi(ue: usize) -> String {
    format!("imsi-00101000000000{ue}")
}

impl Generator {
    pub fn new(seed: u64) -> Self {
        let mut rng = Rng::with_seed(seed);
        let (lat, lon) = rng.choice([(48.8, 2.3), (-16.8, 179.999), (89.999, 0.0), (0.0, 0.0)]).unwrap();
        let spread = rng.choice([30.0, 500.0, 20_000.0]).unwrap();
        Self { rng, centre: GeographicalCoordinates::from_lat_lon(lat, lon).unwrap(), spread }
    }

    fn one_in(&mut self, chances: u8) -> bool {
        self.rng.u8(..chances) == 0
    }

    fn pick<T, const N: usize>(&mut self, choices: [T; N]) -> T {
        self.rng.choice(choices).unwrap()
    }

    fn point(&mut self) -> GeographicalCoordinates {
        destination(&self.centre, self.spread * self.rng.f64(), 360.0 * self.rng.f64()).0
    }

    fn toml_coordinates(&mut self) -> String {
        let point = self.point();
        format!("lat = {:?}, lon = {:?}", point.lat.get(), point.lon.get())
    }

    pub fn scenario(&mut self) -> Scenario {
        let mut text = format!("format = 1\nlocal_origin = {{ id = 'o', {} }}\ncell = [\n", self.toml_coordinates());
        for (id, tac) in [("000000001", 1), ("000000002", 2), ("0000003", 2)] {
            text += &format!("{{ id = '{id}', tac = '00000{tac}', {} }},\n", self.toml_coordinates());
        }
        let members: Vec<_> = (0..UES).map(supi).collect();
        text +=
            &format!("]\n[[group]]\next_id = 'extgroupid-all@a'\nmembers = {:?}\n", &members[self.rng.usize(..UES)..]);
        for ue in 0..UES {
            let mut corner = self.toml_coordinates();
            // A lift goes straight up.
            let is_lift = self.one_in(4);
            let mut route = String::new();
            for _ in 0..self.rng.usize(1..=3) {
                route += &format!("{{ {corner}, altitude = {} }},", self.rng.i32(-100..900));
                corner = if is_lift { corner } else { self.toml_coordinates() };
            }
            text += &format!(
                "[[ue]]\nsupi = '{}'\napp_layer_id = '{ue}'\nroute = [{route}]\nspeed_kmh = {}\naccuracy = {}\n",
                supi(ue),
                self.pick([5, 100, 1500]),
                self.pick([0.5, 10.0, 400.0])
            );
            if self.one_in(3) {
                text +=
                    &format!("sleep = {{ seconds = {}, every = {} }}\n", self.pick([3, 100]), self.pick([110, 200]));
            }
            if self.one_in(8) {
                text += &format!("refuse = '{}'\n", self.pick(["POSITIONING_DENIED", "DETACHED_USER"]));
            }
        }
        text.parse().unwrap_or_else(|error| panic!("{error}\n{text}"))
    }

    fn circle(&mut self) -> Value {
        json!({ "shape": "POINT_UNCERTAINTY_CIRCLE", "point": self.point(), "uncertainty": self.spread * 0.7 })
    }

    /// A JSON object that has each of `members` with a probability of one in `chances`.
    fn some_of<const N: usize>(&mut self, chances: u8, members: [(&str, Value); N]) -> Value {
        members.into_iter().filter(|_| self.one_in(chances)).collect()
    }

    fn timing(&mut self) -> Value {
        let members = [
            ("occurrenceInfo", json!("MULTIPLE_TIME_EVENT")),
            ("minimumInterval", json!(self.rng.u8(1..12))),
            ("maximumInterval", json!(self.rng.u8(1..20))),
        ];
        let mut info = self.some_of(2, members);
        info["reportingDuration"] = self.rng.u8(1..120).into();
        info
    }

    fn event(&mut self, request: &mut Value) {
        let kind = self.pick([
            "UE_AVAILABLE",
            "PERIODIC",
            "MOTION",
            "ENTERING_INTO_AREA",
            "LEAVING_FROM_AREA",
            "BEING_INSIDE_AREA",
        ]);
        request["ldrType"] = kind.into();
        let mut info = self.timing();
        match kind {
            "UE_AVAILABLE" => return,
            "PERIODIC" => {
                request["periodicEventInfo"] =
                    json!({ "reportingAmount": self.rng.u8(1..8), "reportingInterval": self.pick([1, 45]) })
            }
            "MOTION" => {
                info["linearDistance"] = self.pick([5, 200]).into();
                request["motionEventInfo"] = info;
            }
            _ => {
                let tai = json!({ "plmnId": { "mcc": "001", "mnc": "01" }, "tac": self.pick(["000001", "000009"]) });
                info["areaDefinition"] = json!([{ "areaType": "5GS_TRACKING_AREA_IDENTITY", "tai": tai }]);
                info["geoAreaList"] = json!([self.circle()]);
                request["areaEventInfo"] = info;
            }
        }
        if self.one_in(4) {
            request["evtRptExpectedArea"] = self.circle();
            request["reportingInd"] = self.pick(["INSIDE_REPORTING", "OUTSIDE_REPORTING"]).into();
        }
    }

    pub fn request(&mut self) -> InputData {
        let qos = [
            ("hAccuracy", json!(self.pick([1, 12, 1000]))),
            ("verticalRequested", json!(true)),
            ("lcsQosClass", json!(self.pick(["ASSURED", "BEST_EFFORT"]))),
        ];
        let limit = json!({ "horizontalProtectionLevel": self.pick([1500, 50_000]) });
        let members = [
            ("locationQoS", self.some_of(2, qos)),
            ("supportedGADShapes", json!([self.rng.choice(&SupportedGadShapes::LISTED[..9])])),
            ("velocityRequested", json!("VELOCITY_IS_REQUESTED")),
            ("integrityRequirements", json!({ "targetIntegrityRisk": self.rng.u8(13..=90), "alertLimit": limit })),
        ];
        let mut request = self.some_of(2, members);
        request["externalClientType"] = "VALUE_ADDED_SERVICES".into();
        request["eventNotificationUri"] = "http://nef.example".into();
        request["ldrReference"] = "0a".into();
        if self.one_in(3) {
            request["extGroupId"] = "extgroupid-all@a".into();
        } else {
            request["supi"] = supi(self.rng.usize(..UES)).into();
        }
        if self.one_in(4) {
            let related = |ue: usize| json!({ "supi": supi(ue), "relatedUeType": "REFERENCE_UE" });
            request["relatedUes"] = json!([related(0), related(1)]);
            let results = ["ABSOLUTE_LOCATION", "RELATIVE_LOCATION", "RANGING", "RELATIVE_VELOCITY"];
            request["requestedRangingSlResult"] = json!([self.pick(results)]);
        }
        if self.one_in(4) {
            request["maximumAgeOfLocationEstimate"] = self.pick([0, 1, 5]).into();
        }
        if self.rng.bool() {
            self.event(&mut request);
        }
        InputData::from_json(request.to_string()).unwrap()
    }
}
