ruleset: berth: {edition: "2024", effective: "2024-01-01", extends: "berth@2020"}

value: share: {unit: "kN", formula: "F / len(lines) + 5", empirical: F: "pull [kN]"}
