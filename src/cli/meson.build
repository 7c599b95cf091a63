# flowfront-cli
