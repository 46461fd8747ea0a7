use super::Config;

#[test]
fn the_template_loads_as_it_is_and_with_each_setting_turned_on() {
    assert!(Config::TEMPLATE.parse::<Config>().is_ok());
    // These name files, or count only with such a one.
    let needs_a_file = ["certificate", "key", "authorities", "keys", "cells", "located_by"];
    let turned_on = Config::TEMPLATE.lines().map(|line| match line.strip_prefix('#') {
        Some(setting)
            if !setting.starts_with(' ')
                && needs_a_file.iter().all(|key| !setting.starts_with(&format!("{key} ="))) =>
        {
            setting
        }
        _ => line,
    });
    let config: Config = turned_on.collect::<Vec<_>>().join("\n").parse().unwrap();
    assert_eq!((config.settings.file.client.len(), config.settings.peers().count()), (1, 1));
}

#[test]
fn a_mistake_names_its_line_and_key() {
    let client = "[[client]]\ninstance_id = \"00000000-0000-4000-8000-000000000001\"";
    for (text, line, key) in [
        ("format = 2\nlater = 1".to_owned(), 1, "format"),
        ("format = 1\n[server]\nlisten = \"here\"".to_owned(), 3, "server.listen"),
        ("format = 1\n\n[server]\nlisen = 1".to_owned(), 4, "server.lisen"),
        ("format = 1\n[positioning]\nmethod = \"cell\"".to_owned(), 3, "positioning.method"),
        ("format = 1\n[positioning]\ncells = \"missing.csv\"".to_owned(), 3, "positioning.cells"),
        (format!("format = 1\n{client}\ntypes = [\"EMERGENCY\"]"), 4, "client[0].types[0]"),
        (format!("format = 1\n{client}\ntypes = []\noverride_privacy = true"), 2, "client[0].override_privacy"),
    ] {
        let error = text.parse::<Config>().unwrap_err();
        assert_eq!((error.line(), error.key()), (Some(line), key), "{error}");
    }
}

#[test]
fn a_file_is_read_as_editors_save_it() {
    let text = "format = 1\r\n[server]\r\nlisten = \"127.0.0.1:7\" # é\r\n";
    let utf16 = |unit: fn(u16) -> [u8; 2]| format!("\u{feff}{text}").encode_utf16().flat_map(unit).collect::<Vec<_>>();
    let file = tempfile::NamedTempFile::new().unwrap();
    for bytes in [text.into(), format!("\u{feff}{text}").into(), utf16(u16::to_le_bytes), utf16(u16::to_be_bytes)] {
        std::fs::write(&file, bytes).unwrap();
        assert_eq!(Config::from_file(&file).unwrap().settings.file.server.listen.port(), 7);
    }
}

#[test]
fn the_configuration_in_the_kubernetes_manifest_loads() {
    let manifest = include_str!("../../deploy/kubernetes.yaml");
    let text = manifest.split_once("gmlc.toml: |").unwrap().1.split_once("\n---").unwrap().0;
    let key = rcgen::KeyPair::generate_for(&rcgen::PKCS_ECDSA_P256_SHA256).unwrap();
    let certificate = rcgen::CertificateParams::new(["gmlc.example".into()]).unwrap().self_signed(&key).unwrap().pem();
    let folder = tempfile::tempdir().unwrap();
    for (name, content) in [
        ("gmlc.toml", text),
        ("gmlc.pem", &certificate),
        ("ca.pem", &certificate),
        ("gmlc.key", &key.serialize_pem()),
        ("nrf.pem", &key.public_key_pem()),
    ] {
        std::fs::write(folder.path().join(name), content).unwrap();
    }
    let settings = Config::from_file(folder.path().join("gmlc.toml")).unwrap().settings;
    assert!(settings.tls.is_mutual() && settings.token_keys.len() == 1 && settings.file.server.store.is_some());
}
