import type { VisionMaxDriver, VisionMaxObd2, VisionMaxVehicle } from '@sightline/schema';
import type { Assumed, AssumedShapes } from '../wire/assumed.ts';
import type { Obd2Row, VehicleRow } from '../wire/published.ts';

/** Assumed: the odometer is in kilometres, as that of OBD2 is. */
export function vehicleOf(row: VehicleRow): VisionMaxVehicle {
  return {
    vehicleId: row.vehicle_id,
    name: row.vehicle_name,
    vin: row.vin,
    licensePlate: row.license_plate,
    make: row.make,
    model: row.model,
    year: row.year,
    type: row.type,
    odometerKm: row.odometer,
    isActive: row.status === null ? null : row.status === 1,
  };
}

export function driverOf(row: Assumed<'driver'>): VisionMaxDriver {
  return {
    driverId: row.driver_id,
    name: row.driver_name,
    employeeId: row.employee_id,
    email: row.email,
    phone: row.phone,
    rfid: row.rfid,
  };
}

export function obd2Of(row: Obd2Row, { troubleCode }: AssumedShapes): VisionMaxObd2 {
  const decoded = row.decoded_dtc && Object.entries(row.decoded_dtc.dtcs);
  return {
    recordedAt: row.timestamp,
    vin: row.vin,
    isEngineOn: row.engin_status,
    fuelLevelPercent: row.fuel_level,
    fuelRateLitersPerHour: row.fuel_rate,
    speedKph: row.speed,
    rpm: row.rpm,
    engineHours: row.engine_hours,
    tripHours: row.trip_hours,
    odometerKm: row.odometer,
    isMalfunctionLampOn: row.mil_status,
    rawTroubleCodes: row.dtc,
    troubleCodes: decoded?.map(([code, about]) => ({ code, ...troubleCode.parse(about) })),
    batteryVolts: row.battery_voltage,
    coolantCelsius: row.coolant_temperature,
    engineLoadPercent: row.engine_load,
    intakeCelsius: row.intake_temperature,
    intakePressureKpa: row.intake_pressure,
    throttlePercent: row.throttle_position,
    oilLevelPercent: row.engine_oil_level,
    massAirFlow: row.mass_air_flow,
    dongleMacAddress: row.dongle_mac_address,
  };
}
