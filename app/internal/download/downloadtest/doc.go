// Package downloadtest stands in, on loopback, for BDEW's platform and for the public mirrors. No test may reach
// the real ones.
//
//	server := downloadtest.NewServer(t)
//	server.AddShared()      // the recorded listing and the files of ../shared; or Entries, Offer and Mirror
//	server.SetEnvironment() // AHBCHECK_PLATFORM, AHBCHECK_SOURCES and an empty AHBCHECK_HOME
package downloadtest
