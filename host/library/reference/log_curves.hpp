#pragma once

// The curves of ACEScct and ACEScc, and of ARRI LogC3 at EI 800.
namespace hexcone::reference {

double encode_acescct(double light);
double decode_acescct(double signal);

double encode_acescc(double light);
double decode_acescc(double signal);

double encode_logc3(double light);
double decode_logc3(double signal);

}  // namespace hexcone::reference
