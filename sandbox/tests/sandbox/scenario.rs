use super::*;

const FORMAT_1: &str = include_str!("format-1.toml");

#[tokio::test]
async fn a_file_of_format_1_opens_and_every_key_counts() {
    let scenario: Scenario = format!("\u{feff}{}", FORMAT_1.replace('\n', "\r\n")).parse().unwrap();
    let later = scenario.position(&supi(1).parse().unwrap(), Duration::from_secs(16)).unwrap();
    assert!(later.point.lon.get() < -179.999 && later.cell.tai.plmn_id.mnc.as_str() == "410");

    let lab = Lab::new(scenario, 1.0).await;
    let start = std::time::Instant::now();
    let fix = json!(lab.locate(json!({ "supi": null, "appLayerId": "boat" })).await.unwrap());
    assert!(start.elapsed() >= Duration::from_millis(200));
    assert_eq!((&fix["locationEstimate"]["uncertainty"], &fix["civicAddress"]["country"]), (&json!(4.5), &json!("FJ")));
    let cancel = CancelLocData::new("http://a", LdrReference::new("0a").unwrap()).supi(Supi::new(supi(1)).unwrap());
    assert_eq!(lab.gmlc.cancel_location(&cancel).await.unwrap_err().cause(), Some(Cause::UnrequestedByUe));
    let mapping = PrivacyCheckIdMappingReqData::new().gpsi_list([Gpsi::new("msisdn-15550100002").unwrap()]);
    assert_eq!(
        lab.gmlc.privacy_check_id_mapping(&mapping).await.unwrap_err().cause(),
        Some(Cause::IdMappingNotAvailable)
    );
    for (member, id, cause) in [
        ("extGroupId", "extgroupid-both@example.com", Cause::MaxTargetUeNumExceed),
        ("intGroupId", "00000001-310-410-01", Cause::Unspecified),
    ] {
        assert_eq!(
            lab.gmlc.deferred(&lab.receiver, request(json!({ "supi": null, member: id }))).await.unwrap_err().cause(),
            Some(cause)
        );
    }
}

#[tokio::test]
async fn a_scenario_can_provoke_each_application_cause() {
    let causes = &Cause::LISTED[..16];
    let ue = |cause| format!("[[ue]]\nsupi = '{cause}'\nroute = [{{ lat = 0, lon = 0 }}]\nrefuse = '{cause}'\n");
    let lab = Lab::new(format!("{FORMAT_1}{}", causes.iter().map(ue).collect::<String>()).parse().unwrap(), 1.0).await;
    for cause in causes {
        let error = lab.gmlc.provide_location(&request(json!({ "supi": cause.as_str() }))).await.unwrap_err();
        assert_eq!((error.cause(), error.status().unwrap().as_u16()), (Some(*cause), cause.status()));
    }
}

#[test]
fn a_mistake_is_reported_with_its_line_and_key() {
    let mistakes = [
        ("format = 1", "format = 2", 2, "format", "format = 1"),
        ("format = 1", "", 1, "format", "format = 1"),
        ("latency_ms = 1\n", "latency = 1\n", 3, "latency", "unknown field"),
        (r#"mnc = "410""#, "mnc = 410", 5, "network.mnc", "must be a string"),
        ("00000000A", "0A", 9, "cell[0].id", "9 hex digits"),
        ("00000b", "000b", 10, "cell[0].tac", "6 hex digits"),
        ("country =", "county =", 13, "cell[0].civic.county", "not a member"),
        ("{ lat = -16.8, lon = -179.999 }", "{ lat = -96.8, lon = 0 }", 19, "ue[0].route[1].lat", "-90 to 90"),
        ("speed_kmh = 36.0", "", 19, "ue[0].speed_kmh", "is needed"),
        ("36.0", "nan", 20, "ue[0].speed_kmh", "finite"),
        ("every = 60", "every = 0", 24, "ue[0].sleep", "less than"),
        ("UNREQUESTED_BY_UE", "NO", 25, "ue[0].refuse", "must be a cause"),
        (r#""cancel_location""#, r#""cancel""#, 26, "ue[0].refuse_in[1]", "provide_location"),
        (r#"gpsi = "msisdn-15550100002""#, r#"gpsi = "msisdn-15550100001""#, 30, "ue[1].gpsi", "twice"),
        (r#"members = ["imsi-001010000000002"]"#, r#"members = ["x"]"#, 39, "group[1].members", "not the supi"),
        ("ranging = true", "ranging = ", 23, "", ""),
        (
            "ranging = true",
            "privacy = [{ data.lpi.locationPrivacyInd = 'NO' }]",
            23,
            "ue[0].privacy[0].data",
            "not a value",
        ),
        ("civic =", "amf = 3\ncivic =", 13, "cell[0].amf", "1 or 2"),
        ("ranging = true", "privacy = [{ from = 2 }, { from = 2 }]", 23, "ue[0].privacy[1].from", "later"),
        ("ranging = true", "privacy = [{ answer = 'YES' }]", 23, "ue[0].privacy[0].answer", "LOCATION_ALLOWED"),
        ("ranging = true", "privacy = [{ data.lpi = {} }]", 23, "ue[0].privacy[0].data", "locationPrivacyInd"),
        (
            "ranging = true",
            "privacy = [{ data.unrelatedClass.defaultUnrelatedClass.action = 1 }]",
            23,
            "ue[0].privacy[0].data.unrelatedClass.defaultUnrelatedClass.action",
            "not a member",
        ),
    ];
    for (right, wrong, line, key, words) in mistakes {
        let error = FORMAT_1.replacen(right, wrong, 1).parse::<Scenario>().unwrap_err();
        assert_eq!((error.line(), error.key(), error.to_string().contains(words)), (Some(line), key, true), "{error}");
    }
}
