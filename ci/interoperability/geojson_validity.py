"""Has GEOS, through Shapely, judge the GeoJSON that the geometry's property test has written."""

import json
import sys
from pathlib import Path

from shapely import is_valid_reason
from shapely.geometry import shape


def main() -> None:
    features = [json.loads(line) for line in Path(sys.argv[1]).read_text().splitlines()]
    assert len(features) >= 1000
    for feature in features:
        geometry = shape(feature["geometry"])
        assert geometry.is_valid, (is_valid_reason(geometry), feature["properties"])
        for polygon in getattr(geometry, "geoms", [geometry] if geometry.geom_type == "Polygon" else []):
            # RFC 7946 clause 3.1.6.
            assert polygon.exterior.is_ccw and not any(hole.is_ccw for hole in polygon.interiors), feature["properties"]
    print(f"GEOS finds all {len(features)} shapes valid.")


if __name__ == "__main__":
    main()
