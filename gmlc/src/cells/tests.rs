use ngmlc_server::types::*;
use serde_json::json;

use super::CellTable;

fn table(text: &str) -> Result<CellTable, String> {
    CellTable::from_csv(text.into(), &[serde_json::from_value(json!({ "mcc": "001", "mnc": "01" })).unwrap()])
}

#[test]
fn a_cell_is_found_in_each_form_of_the_table() {
    let plmn = json!({ "mcc": "001", "mnc": "01" });
    let location = json!({ "nrLocation": { "tai": { "plmnId": plmn, "tac": "000001" }, "ncgi": { "plmnId": plmn, "nrCellId": "00000001A" } } });
    for text in [
        "mcc,mnc,tac,cell,lat,lon,radius\n001,01,1,26,48.5,2.25,700\n",
        "\u{feff}MCC;MNC;TAC;Cell;Lat;Lon;Radius\r\n1;1;1;0x1a;48,5;2,25;700\r\n",
        "NR,1,1,1,26,0,2.25,48.5,700,3,1,0,0,0\nGSM,1,1,1,26,0,9,9,700,3,1,0,0,0\n",
    ] {
        let table = table(text).unwrap();
        let cell = table.find(&serde_json::from_value(location.clone()).unwrap()).unwrap();
        assert_eq!((cell.lat, cell.lon, cell.radius), (48.5, 2.25, 700.0), "{text}");
    }
}

#[test]
fn a_bad_row_is_named_with_its_line() {
    for (row, cause) in [
        ("1,1,1,26,48,2,1,250", "more fields"),
        ("1,1,1,026,48,2,700", "leading zeros"),
        ("1,1,1,26,48,2,\"700", "quote"),
        ("1,1,1,26,91,2,700", "lat"),
        ("1,1,1,2.6E+10,48,2,700", "cell"),
        ("1,1,1,26,48,2,1.500", "radius"),
    ] {
        let error = table(&format!("mcc,mnc,tac,cell,lat,lon,radius\n1,1,1,1,48,2,700\n{row}\n")).err().unwrap();
        assert!(error.contains("line 3") && error.contains(cause), "{error}");
    }
}

#[test]
fn an_area_is_covered_by_the_cells_that_reach_it_or_else_by_their_tracking_areas() {
    // The masts are 0, 1.1 and 11 km from the centre.
    let table =
        table("mcc,mnc,tac,cell,lat,lon,radius\n1,1,7,1,48,2,500\n1,1,7,2,48.01,2,900\n1,1,8,3,48.1,2,900\n").unwrap();
    let circle = |lat| {
        [PointUncertaintyCircle::new(
            GeographicalCoordinates::from_lat_lon(lat, 2.0).unwrap(),
            Uncertainty::clamped(400.0),
        )
        .into()]
    };
    let ids = |max, pointer| {
        table
            .covering(&circle(48.0), max)
            .unwrap()
            .iter()
            .map(|it| json!(it).pointer(pointer).cloned().unwrap())
            .collect::<Vec<_>>()
    };
    assert_eq!(ids(2, "/ncgi/nrCellId"), ["000000001", "000000002"]);
    assert_eq!(ids(1, "/tai/tac"), ["000007"]);
    assert!(table.covering(&circle(10.0), 250).is_err());
}
